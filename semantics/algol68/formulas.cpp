#include <fmt/core.h>

#include <algorithm>

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

using Operands = std::vector<checked::Unit*>;

constexpr Rule operator_not_identified{"a68.operator-not-identified", "7.2.1.a"};
constexpr Rule operator_hidden{"a68.operator-hidden", "7.2.1.a"};
constexpr Rule priority_not_identified{"a68.priority-not-identified", "5.4.2.1.a"};

// So that the walk over a formula fits in the margin of a stack.
constexpr std::size_t most_operators = 250'000;

// RR 5.4.2.1.c
bool takes(Checker& c, Property const& operation, Operands const& operands) {
  if (operation.kind != Property::Kind::operation) return false;
  if (operation.mode->is(Kind::erroneous)) return true;
  if (operation.mode->parts.size() != operands.size() + 1) return false;
  for (std::size_t i = 0; i < operands.size(); ++i)
    if (!can_coerce(c, operands[i], Sort::firm, operation.mode->parts[i])) return false;
  return true;
}

// The sizes at which the prelude might declare an operation for these operands, the likeliest first.
std::vector<int> sizes_for(Checker& c, Operands const& operands) {
  std::vector<int> sizes;
  auto const add = [&](int size) {
    if (std::ranges::find(sizes, size) == sizes.end()) sizes.push_back(size);
  };
  for (checked::Unit* operand : operands)
    for (checked::Unit const* branch : branches_of(operand))
      if (branch->mode != nullptr) add(size_of(c.coercibility.meekly(branch->mode)));
  for (int const size : std::vector(sizes)) add(size - 1);
  add(0);
  return sizes;
}

// The extension "lengthening": the standard operation that needs the fewest widenings of its operands.
Property* with_lengthened_operands(Checker& c, std::string const& op, Operands const& operands) {
  Property* best = nullptr;
  std::size_t fewest = 0;
  for (Property& operation : standard_operations(c, op, std::ranges::max(sizes_for(c, operands)))) {
    bool fits = operation.mode->parameter_count() == operands.size();
    std::size_t count = 0;
    for (std::size_t i = 0; fits && i < operands.size(); ++i) {
      Mode const* const wanted = operation.mode->parts[i];
      for (checked::Unit const* branch : branches_of(operands[i])) {
        if (branch->mode == nullptr) continue;
        auto const steps = c.coercibility.steps(branch->mode, wanted, Sort::strong);
        fits = fits && steps && !wanted->is(Kind::rows) && (steps->empty() || steps->back().coercion != Form::rowing);
        count += steps ? steps->size() : 0;
      }
    }
    if (fits && (best == nullptr || count < fewest)) {
      best = &operation;
      fewest = count;
    }
  }
  return best;
}

// RR 7.2.1.a: the search for an operation passes a layer only if the operation is independent of all that is there.
Property* identify_operation(Checker& c, ast::Indicator const& op, Operands const& operands) {
  std::vector<Property*> const& declared = c.nest.properties_of(op.text);
  Property const* hider = nullptr;
  auto const is_identified = [&](Property const& operation) {
    if (!takes(c, operation, operands)) return false;
    auto const related = std::ranges::find_if(declared, [&](Property const* other) {
      return other->level > operation.level && !are_independent(c, operation, *other);
    });
    if (related != declared.end()) hider = *related;
    return related == declared.end();
  };
  for (auto operation = declared.rbegin(); operation != declared.rend(); ++operation)
    if (is_identified(**operation)) return *operation;
  std::vector<int> const sizes = sizes_for(c, operands);
  for (int const size : sizes)
    for (Property& operation : standard_operations(c, op.text, size))
      if (is_identified(operation)) return &operation;
  if (hider == nullptr && c.judgement.profile().has("lengthening") && std::ranges::max(sizes) > 0) {
    if (Property* const operation = with_lengthened_operands(c, op.text, operands)) return operation;
  }

  std::string const given =
      operands.size() == 1 ? describe(operands[0]) : describe(operands[0]) + " and " + describe(operands[1]);
  if (hider != nullptr) {
    c.judgement.illegal(
        operator_hidden, op.span, fmt::format("the `{}` for {} is hidden here", op.text, given),
        {{hider->span, "it is hidden by this declaration, whose operands are firmly related to its own"}});
  } else {
    c.judgement.illegal(operator_not_identified, op.span, fmt::format("no operator `{}` takes {}", op.text, given));
  }
  return nullptr;
}

// RR 5.4.2.1.a, b. The operands have been checked in the newest layer, which is theirs.
checked::Unit* formula_of(Checker& c, ast::Indicator const& op, Operands operands, Span span) {
  checked::Range const* const range = &c.nest.range();
  c.nest.leave();
  if (std::ranges::any_of(operands, is_erroneous)) return c.erroneous(span);
  Property* const operation = identify_operation(c, op, operands);
  if (operation == nullptr || operation->mode->is(Kind::erroneous)) return c.erroneous(span);
  auto* const made = c.make<checked::Call>(Form::formula, span, operation->mode->tail());
  made->routine = applied(c, *operation, op.span);
  made->range = range;
  for (std::size_t i = 0; i < operands.size(); ++i)
    coerce(c, operands[i], Sort::strong, operation->mode->parts[i], operator_not_identified);
  made->parameters = std::move(operands);
  return made;
}

// Zero if the operator has none, which is reported.
int identify_priority(Checker& c, ast::Indicator const& op) {
  std::vector<Property*> const& declared = c.nest.properties_of(op.text);
  auto const found = std::find_if(declared.rbegin(), declared.rend(),
                                  [](Property const* p) { return p->kind != Property::Kind::operation; });
  int const priority = found != declared.rend() ? (*found)->priority : c.prelude.priority_of(op.text);
  if (priority == 0)
    c.judgement.illegal(priority_not_identified, op.span, fmt::format("no priority is declared for `{}`", op.text));
  return priority;
}

// Dyadic formulas grouped by priority: for each operator, those of the formulas that are its operands, if they are.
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
  c.nest.enter(span, true);
  Operands operands{left ? check_dyadic(c, flat, grouping, *left, first, i) : check(c, flat.operands[i]),
                    right ? check_dyadic(c, flat, grouping, *right, i + 1, last) : check(c, flat.operands[i + 1])};
  return formula_of(c, flat.operators[i], std::move(operands), span);
}

// `FOO x` with neither word declared was meant to declare x. That is reported once, and not wherever x is applied.
bool is_declaration_of_unknown_mode(Checker& c, ast::MonadicFormula const& formula) {
  auto const* const identifier = std::get_if<ast::Identifier>(&formula.operand->form);
  std::string const& word = formula.op.text;
  if (identifier == nullptr || word.front() < 'A' || word.front() > 'Z' || !c.nest.properties_of(word).empty() ||
      !standard_operations(c, word, 0).empty() || !c.nest.properties_of(identifier->tag).empty())
    return false;
  c.judgement.illegal(operator_not_identified, formula.op.span,
                      fmt::format("`{}` is declared neither as a mode nor as an operator", word));
  declare_identifier(c, {identifier->tag, formula.operand->span}, c.modes.erroneous());
  return true;
}

}  // namespace

checked::Unit* check(Checker& c, ast::MonadicFormula const& formula, Span span) {
  if (is_declaration_of_unknown_mode(c, formula)) return c.erroneous(span);
  c.nest.enter(span, true);
  return formula_of(c, formula.op, {check(c, *formula.operand)}, span);
}

checked::Unit* check(Checker& c, ast::DyadicFormulas const& formulas, Span span) {
  if (formulas.operators.size() > most_operators)
    limit_reached("nesting", span,
                  fmt::format("a formula has more than {} operators; that is fixed, so split it", most_operators));
  std::vector<int> priorities;
  priorities.reserve(formulas.operators.size());
  for (ast::Indicator const& op : formulas.operators) priorities.push_back(identify_priority(c, op));
  if (std::ranges::find(priorities, 0) != priorities.end()) {
    for (ast::Unit const& operand : formulas.operands) check(c, operand);
    return c.erroneous(span);
  }
  Grouping const grouping = group(priorities);
  return check_dyadic(c, formulas, grouping, grouping.root, 0, formulas.operators.size());
}

}  // namespace elab::algol68
