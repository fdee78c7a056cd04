// Judges formulas, and groups their operands by the priorities of the operators.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/algol68/checker.hpp"
#include "support/text/characters.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

// Against the limit on nesting, this many dyadic formulas count as one level, for they need about as much stack.
constexpr std::size_t operators_in_a_level = 25;

// RR 5.4.2.1.a, b. The operands have been checked in the newest layer, which is theirs.
checked::Unit* formula_of(Checker& c, ast::Indicator const& op, Operands operands, Span span) {
  c.judgement.allowance().step(span);
  checked::Range const* const range = &c.nest.range();
  c.nest.leave();
  if (std::ranges::any_of(operands, is_erroneous)) return c.erroneous(span);
  checked::Unit* const routine = identify_operator(c, op, operands);
  if (routine == nullptr || routine->mode->is(Kind::erroneous)) return c.erroneous(span);
  auto* const made = c.make<checked::Call>(Form::formula, span, routine->mode->tail());
  made->routine = routine;
  made->range = range;
  for (std::size_t i = 0; i < operands.size(); ++i)
    coerce(c, operands[i], Sort::strong, routine->mode->parts[i], operator_not_identified);
  made->parameters = std::move(operands);
  return made;
}

// The tree that the priorities make of a run of dyadic operators, which are known by their places in the run. A side
// is the operator of the formula that is that operand; it is empty if the operand is no dyadic formula.
struct Grouping {
  struct Sides {
    std::optional<std::size_t> left;
    std::optional<std::size_t> right;
  };
  std::vector<Sides> sides;
  std::size_t root = 0;
};

Grouping group(std::vector<int> const& priorities) {
  Grouping grouping{std::vector<Grouping::Sides>(priorities.size())};
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < priorities.size(); ++i) {
    for (; !open.empty() && priorities[open.back()] >= priorities[i]; open.pop_back())
      grouping.sides[i].left = open.back();
    if (!open.empty()) grouping.sides[open.back()].right = i;
    open.push_back(i);
  }
  grouping.root = open.front();
  return grouping;
}

// The formula of the operator `i`, whose operands run from `first` to `last`.
checked::Unit* check_dyadic(Checker& c, ast::DyadicFormulas const& flat, Grouping const& grouping, std::size_t i,
                            std::size_t first, std::size_t last) {
  Span const span = flat.operands[first].span.through(flat.operands[last].span);
  auto const [left, right] = grouping.sides[i];
  c.nest.enter(span, RangeKind::absent);
  Operands operands{left ? check_dyadic(c, flat, grouping, *left, first, i) : check(c, flat.operands[i]),
                    right ? check_dyadic(c, flat, grouping, *right, i + 1, last) : check(c, flat.operands[i + 1])};
  return formula_of(c, flat.operators[i], std::move(operands), span);
}

// `FOO x` with neither word declared was meant to declare x. That is reported once, and not wherever x is applied.
bool is_declaration_of_unknown_mode(Checker& c, ast::MonadicFormula const& formula) {
  auto const* const identifier = std::get_if<ast::Identifier>(&formula.operand->form);
  std::string const& word = formula.op.text;
  if (identifier == nullptr || !is_capital(word.front()) || !c.nest.properties_of(word).empty() ||
      !c.prelude.operations_of(word, 0).empty() || !c.nest.properties_of(identifier->tag).empty() ||
      is_pseudo_operator(word))
    return false;
  if (std::string_view const feature = c.prelude.feature_declaring(word);
      !feature.empty() && !c.judgement.profile().has(feature)) {
    c.judgement.uses_extension(feature, formula.op.span);
  } else {
    c.judgement.illegal(operator_not_identified, formula.op.span,
                        fmt::format("`{}` is declared neither as a mode nor as an operator{}", word,
                                    nearest(c, word, {Property::Kind::indication, Property::Kind::operation})));
  }
  declare_identifier(c, {identifier->tag, formula.operand->span}, c.modes.erroneous());
  return true;
}

}  // namespace

checked::Unit* check(Checker& c, ast::MonadicFormula const& formula, Span span) {
  if (is_declaration_of_unknown_mode(c, formula)) return c.erroneous(span);
  if (auto const denotation = lengthened_denotation(c, formula)) return check(c, *denotation);
  c.nest.enter(span, RangeKind::absent);
  return formula_of(c, formula.op, {check(c, *formula.operand)}, span);
}

checked::Unit* check(Checker& c, ast::DyadicFormulas const& formulas, Span span) {
  std::vector<int> priorities;
  priorities.reserve(formulas.operators.size());
  for (ast::Indicator const& op : formulas.operators) priorities.push_back(identify_priority(c, op));
  if (std::ranges::find(priorities, 0) != priorities.end()) {
    for (ast::Unit const& operand : formulas.operands) check(c, operand);
    return c.erroneous(span);
  }
  Grouping const grouping = group(priorities);
  c.open_operators += priorities.size();
  c.judgement.allowance().nest(c.open_operators / operators_in_a_level, span);
  checked::Unit* const made = check_dyadic(c, formulas, grouping, grouping.root, 0, priorities.size());
  c.open_operators -= priorities.size();
  return made;
}

}  // namespace elab::algol68
