// The branches of a clause: the units whose yields can be that of the clause.
#pragma once

#include <string>
#include <vector>

#include "semantics/algol68/checked.hpp"

namespace elab::algol68 {

// Calls `visit` with the place of each unit that can yield directly for a serial-, choice- or access clause. Gives
// false, and visits nothing, if the unit is no such clause or has a mode already.
template <class Visit>
bool for_each_part(checked::Unit* unit, Visit visit) {
  if (unit->mode != nullptr) return false;
  if (unit->form == checked::Form::serial_clause || unit->form == checked::Form::enquiry_clause) {
    for (checked::Phrase& phrase : unit->as<checked::SerialClause>().series)
      if (phrase.completes) visit(phrase.unit);
    return true;
  }
  if (unit->form == checked::Form::access_clause) {
    visit(unit->as<checked::Coercion>().unit);
    return true;
  }
  if (unit->form != checked::Form::choice_clause) return false;
  for (checked::CasePart& part : unit->as<checked::ChoiceClause>().in_parts) visit(part.unit);
  visit(unit->as<checked::ChoiceClause>().out_part);
  return true;
}

// RR 3.2.1.e. A unit that has a mode already, or is no such clause, is its own only branch.
std::vector<checked::Unit*> branches_of(checked::Unit* unit);
// Whether a fault has been reported that leaves the mode of some branch unknown.
bool is_erroneous(checked::Unit* unit);
// For a message, as in "INT", "a jump" or "a choice of (INT | BOOL)".
std::string describe(checked::Unit* unit);

}  // namespace elab::algol68
