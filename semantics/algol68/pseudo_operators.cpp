// The extension "pseudo-operators": TRNSP, DIAG, ROW and COL take rows of any mode, so no form can declare them.
#include <algorithm>

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

struct PseudoOperator {
  std::string_view symbol;
  std::string_view words;
  int takes_rank;
  int yields_rank;
  bool may_be_dyadic;
};

constexpr PseudoOperator pseudo_operators[] = {{"TRNSP", "transpose", 2, 2, false},
                                               {"DIAG", "diagonal", 2, 1, true},
                                               {"ROW", "one row", 1, 2, true},
                                               {"COL", "one column", 1, 2, true}};

}  // namespace

bool is_pseudo_operator(std::string_view op) {
  return std::ranges::count(pseudo_operators, op, &PseudoOperator::symbol) != 0;
}

// The rows are in a weak position, and yield a name if they are one, as the primary of a slice does (RR 5.3.2.1.a).
checked::Unit* pseudo_operator(Checker& c, ast::Indicator const& op, Operands const& operands) {
  if (!is_pseudo_operator(op.text) || !c.judgement.profile().has("pseudo-operators")) return nullptr;
  PseudoOperator const& pseudo = *std::ranges::find(pseudo_operators, op.text, &PseudoOperator::symbol);
  Mode const* const whole = balanced_mode(c, operands.back(), [&](Mode const* mode) {
    mode = c.coercibility.weakly(mode);
    Mode const* const rows = without_reference(mode);
    return rows->is(Kind::rows) && rows->rank == pseudo.takes_rank ? mode : nullptr;
  });
  bool const is_dyadic = operands.size() == 2;
  if (whole == nullptr ||
      (is_dyadic && !(pseudo.may_be_dyadic && can_coerce(c, operands[0], Sort::meek, c.modes.integral()))))
    return nullptr;
  c.judgement.uses_extension("pseudo-operators", op.span);
  Mode const* const part = c.modes.rows_of(without_reference(whole)->tail(), pseudo.yields_rank);
  std::vector<Mode const*> parts{whole, derived_from(c, whole, part)};
  if (is_dyadic) parts.insert(parts.begin(), c.modes.integral());
  return applied_routine(c, op.text, std::string(pseudo.words), c.modes.compose({.kind = Kind::procedure}, parts),
                         op.span);
}

}  // namespace elab::algol68
