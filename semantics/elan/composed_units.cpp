// Paragraphs, choices, repetitions and displays.
#include <fmt/core.h>

#include "semantics/elan/checker.hpp"

namespace elab::elan {
namespace {

constexpr Rule condition_type{"elan.condition-type", "conditional-choice"};
constexpr Rule branch_types{"elan.branch-types", "choice"};
constexpr Rule select_type{"elan.select-type", "numerical-choice"};
constexpr Rule label_not_fixed{"elan.label-not-fixed", "numerical-choice"};
constexpr Rule label_twice{"elan.label-twice", "numerical-choice"};
constexpr Rule for_variable{"elan.for-variable", "repetition"};
constexpr Rule bound_type{"elan.bound-type", "repetition"};

Unit* condition(Checker& c, Box<ast::Unit> const& unit) {
  return unit ? require(c, check(c, *unit), c.boolean, condition_type, "a condition") : nullptr;
}

Unit* bound(Checker& c, Box<ast::Unit> const& unit) {
  return unit ? require(c, check(c, *unit), c.integer, bound_type, "a bound of a repetition") : nullptr;
}

// Elan-1 choice: without an ELSE or OTHERWISE part it has an empty one, and so yields no value.
template <class Choice>
Unit* with_paragraphs(Checker& c, Choice choice, std::vector<ast::Branch> const& branches, Span span) {
  for (ast::Branch const& branch : branches)
    choice.paragraphs.push_back(check(c, branch.paragraph, branch.paragraph.span));
  bool const is_complete = !branches.back().condition && branches.back().labels.empty();
  if (!is_complete) choice.paragraphs.push_back(c.nothing(span));
  std::vector<Unit**> alternatives;
  for (Unit*& paragraph : choice.paragraphs) alternatives.push_back(&paragraph);
  Unit* const whole = c.nothing(span);
  balance(c, *whole, alternatives, branch_types,
          is_complete ? "the branches of a choice" : "the branches of a choice, with the empty one that is left out,");
  whole->form = std::move(choice);
  return whole;
}

Unit* controlled_variable(Checker& c, ast::Name const& name) {
  Meaning const* const meaning = identify(c, name);
  if (meaning == nullptr) return c.faulty(name.span);
  checked::Object const* const object = meaning->object;
  if (object != nullptr && object->access == Access::variable && c.types.fits(object->type, c.integer))
    return check(c, name, name.span);
  return c.fault(for_variable, name.span, fmt::format("FOR needs an INT VAR, and '{}' is none", name.spelling),
                 {{meaning->name->span, "it is declared here"}});
}

}  // namespace

// Elan-1 paragraph: it has the type and access of its last unit, and no value if it is empty.
Unit* check(Checker& c, ast::Paragraph const& paragraph, Span span) {
  if (paragraph.units.empty()) return c.nothing(span);
  std::vector<Unit*> units;
  for (ast::Unit const& unit : paragraph.units)
    units.push_back(&unit == &paragraph.units.back() ? check(c, unit) : as_action(c, check(c, unit)));
  Unit* const last = units.back();
  return units.size() == 1 ? last : c.make(span, last->type, checked::Paragraph{std::move(units)}, last->access);
}

// Elan-1 conditional-choice
Unit* check(Checker& c, ast::ConditionalChoice const& choice, Span span) {
  checked::ConditionalChoice checked;
  for (ast::Branch const& branch : choice.branches)
    if (branch.condition) checked.conditions.push_back(condition(c, branch.condition));
  return with_paragraphs(c, std::move(checked), choice.branches, span);
}

// Elan-1 numerical-choice: an INT chooses among labels that are fixed by the text and distinct.
Unit* check(Checker& c, ast::NumericalChoice const& choice, Span span) {
  checked::NumericalChoice checked{require(c, check(c, *choice.expression), c.integer, select_type, "what selects")};
  std::map<std::int64_t, Span> places;
  for (std::size_t i = 0; i < choice.branches.size(); ++i)
    for (ast::Name const& label : choice.branches[i].labels) {
      std::optional<std::int64_t> const value = fixed_integer(c, label, label_not_fixed, "a label");
      if (!value) continue;
      places.try_emplace(*value, label.span);
      if (checked.labels.try_emplace(*value, i).second) continue;
      if (c.judgement.profile().has("repeated-labels")) {
        c.judgement.uses_extension("repeated-labels", label.span);
      } else {
        c.judgement.illegal(label_twice, label.span, fmt::format("the label {} occurs twice in this choice", *value),
                            {{places[*value], "the other one is here"}});
      }
    }
  return with_paragraphs(c, std::move(checked), choice.branches, span);
}

// Elan-1 repetition: FOR names an INT VAR that is declared elsewhere, and the whole yields no value.
Unit* check(Checker& c, ast::Repetition const& repetition, Span span) {
  return c.make(span, c.action,
                checked::Repetition{repetition.variable ? controlled_variable(c, repetition.variable) : nullptr,
                                    bound(c, repetition.from), bound(c, repetition.limit),
                                    repetition.is_downward ? -1 : 1, condition(c, repetition.while_condition),
                                    as_action(c, check(c, repetition.paragraph, repetition.paragraph.span)),
                                    condition(c, repetition.until_condition)});
}

// Elan-1 display: its type waits for a context.
Unit* check(Checker& c, ast::Display const& display, Span span) {
  checked::Display checked;
  Type type{Type::Form::display};
  for (ast::Unit const& element : display.elements)
    type.parts.push_back({checked.elements.emplace_back(as_constant(c, check(c, element)))->type});
  return c.make(span, c.types.of(std::move(type)), std::move(checked));
}

}  // namespace elab::elan
