// Gathers the branches of a clause, and describes them for messages.
#include "semantics/algol68/branches.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace elab::algol68 {
namespace {

using checked::Form;

constexpr std::size_t most_branches_described = 4;

void gather_branches(checked::Unit* unit, std::vector<checked::Unit*>& branches) {
  if (!for_each_part(unit, [&](checked::Unit* part) { gather_branches(part, branches); })) branches.push_back(unit);
}

std::string describe_branch(checked::Unit const* unit) {
  if (unit->mode != nullptr) return as_text(unit->mode);
  switch (unit->form) {
    case Form::nihil: return "NIL";
    case Form::jump: return "a jump";
    case Form::formal_hole: return "a formal hole";
    case Form::loop_clause: return "a loop";
    case Form::collateral_clause:
      return fmt::format("a collateral-clause of {} units", unit->as<checked::CollateralClause>().units.size());
    default: return "SKIP";
  }
}

}  // namespace

std::vector<checked::Unit*> branches_of(checked::Unit* unit) {
  std::vector<checked::Unit*> branches;
  gather_branches(unit, branches);
  return branches;
}

bool is_erroneous(checked::Unit* unit) {
  if (unit->mode != nullptr) return unit->mode->is(Head::Kind::erroneous);
  return std::ranges::any_of(branches_of(unit), [](checked::Unit const* branch) {
    return branch->mode != nullptr && branch->mode->is(Head::Kind::erroneous);
  });
}

std::string describe(checked::Unit* unit) {
  std::vector<checked::Unit*> const branches = branches_of(unit);
  if (branches.size() == 1) return describe_branch(branches.front());
  std::string text = "a choice of (" + describe_branch(branches.front());
  for (std::size_t i = 1; i < std::min(branches.size(), most_branches_described); ++i)
    text += " | " + describe_branch(branches[i]);
  return text + (branches.size() > most_branches_described ? " | ...)" : ")");
}

}  // namespace elab::algol68
