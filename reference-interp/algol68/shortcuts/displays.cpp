// Saves the list of yields from which the paragraphs make a stowed value: each goes straight into its cells. A value
// never changes, so one that is made of constants is made only once. Nothing keeps a structure that is assigned,
// only its fields, so that needs no storage of its own.
#include "reference-interp/algol68/shortcuts/displays.hpp"

#include "reference-interp/algol68/names.hpp"

namespace elab::algol68::shortcuts {
namespace {

Part stowed_value_of(Mode const* mode, std::span<checked::Unit* const> units, Environ* e, Shortcuts& m) {
  Portraits const portraits(mode, units, e, m);
  Part const part = m.part(
      [mode, is_row = mode->is(Head::Kind::rows), portraits](Environ* e, Shortcuts& m) {
        Scope const newest = portraits.newest(e);
        Descriptor* const row = is_row ? new_row(m.heap(), portraits.count(), mode->tail()->fields, newest) : nullptr;
        Block* const block = is_row ? row->link : m.heap().allocate(mode->fields, newest);
        portraits.lay_out_in(block, e, m);
        return is_row ? row_of(row) : Value::of_block(Kind::structure, block);
      },
      portraits.are_all(&Part::is_quiet));
  return portraits.are_all(&Part::is_constant) ? folded(part, e, m) : part;
}

}  // namespace

// Nothing that is yielded in an environ is newer than that or the heap, unless the run keeps going.
Portraits::Portraits(Mode const* mode, std::span<checked::Unit* const> units, Environ* e, Shortcuts& m) {
  for (checked::Unit const* unit : units)
    portraits_.push_back(
        {closure_of(unit, e, m), (mode->is(Head::Kind::rows) ? mode->tail() : mode->parts[count()])->fields});
  if (mode->has_scope && !are_all(&Part::is_constant))
    least_ = m.setting().keeps_going ? machine::any_scope : heap_scope;
}

bool Portraits::are_all(bool Part::*such) const {
  return std::ranges::all_of(portraits_, [such](Portrait const& one) { return one.unit.*such; });
}

Source::Source(checked::Unit const* unit, Environ* e, Scope direct, Shortcuts& m) {
  if (unit->form != checked::Form::collateral_clause || !unit->mode->is(Head::Kind::structure) ||
      unit->mode->fields > most_fields) {
    part_ = closure_of(unit, e, direct, m);
    return;
  }
  fields_ = unit->mode->fields;
  portraits_ = Portraits(unit->mode, unit->as<checked::CollateralClause>().units, e, m);
  part_.is_quiet = portraits_.are_all(&Part::is_quiet);
}

Part collateral_clause(checked::CollateralClause const& clause, Environ* e, Shortcuts& m) {
  Mode const* const mode = clause.mode;
  if (!mode->is_stowed() || clause.units.empty() || mode->rank > 1) return by_paragraph(clause, m);
  return stowed_value_of(mode, clause.units, e, m);
}

Part rowing(checked::Coercion const& form, Environ* e, Shortcuts& m) {
  if (!form.mode->is(Head::Kind::rows) || form.mode->rank > 1) return by_paragraph(form, m);
  return stowed_value_of(form.mode, {&form.unit, 1}, e, m);
}

}  // namespace elab::algol68::shortcuts
