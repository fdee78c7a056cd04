// Judges conditional, case and conformity clauses.
#include <fmt/core.h>

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

using Using = checked::ChoiceClause::Using;

constexpr Rule mixed_choice{"a68.mixed-choice", "3.4.1.m"};
constexpr Rule specification_mode{"a68.specification-mode", "3.4.1.i"};

// RR 3.4.1.i to k
checked::CasePart check_case_part(Checker& c, ast::CasePart const& part, Mode const* united) {
  if (!part.declarer) return {check(c, *part.unit)};
  bool const identified = !part.identifier.text.empty();
  c.in_specification = true;
  checked::CasePart made{nullptr, check_formal(c, *part.declarer, !identified)};
  c.in_specification = false;
  if (united->is(Kind::union_) && made.specified == united) {
    c.judgement.uses_extension("whole-union-specification", part.declarer->span);
  } else if (united->is_united() && !made.specified->is(Kind::erroneous) && !unites_to(made.specified, united)) {
    c.judgement.illegal(
        specification_mode, part.declarer->span,
        fmt::format("{} is never chosen, for it does not unite to {}", as_text(made.specified), as_text(united)));
  }
  made.range = &c.nest.enter(part.unit->span, RangeKind::specification);
  if (identified) declare_identifier(c, part.identifier, made.specified);
  made.unit = check(c, *part.unit);
  c.nest.leave();
  return made;
}

// The shape of the in-part tells the kind of choice, except that `(i | x)` may be a case-clause by an extension.
Using choice_of(Checker& c, ast::ChoiceClause const& clause, ast::Chooser const& chooser, checked::Unit* enquiry) {
  if (auto const* series = std::get_if<ast::Series>(&chooser.in_part)) {
    bool const by_integer = clause.style == ast::Style::brief && series->phrases.size() == 1 &&
                            !c.judgement.profile().has("brief-single-unit-is-conditional") && !is_erroneous(enquiry) &&
                            can_coerce(c, enquiry, Sort::meek, c.modes.integral());
    if (by_integer) c.judgement.uses_extension("single-unit-case", series->span);
    return by_integer ? Using::integral : Using::boolean;
  }
  auto const& parts = std::get<std::vector<ast::CasePart>>(chooser.in_part);
  bool const specified = static_cast<bool>(parts.front().declarer);
  for (ast::CasePart const& part : parts)
    if (static_cast<bool>(part.declarer) != specified)
      c.judgement.illegal(mixed_choice, part.unit->span, "either each part has a specification or none has");
  if (!specified && parts.size() == 1) c.judgement.uses_extension("single-unit-case", parts.front().unit->span);
  return specified ? Using::united : Using::integral;
}

// RR 3.4.1.b, l
checked::Unit* check_chooser(Checker& c, ast::ChoiceClause const& clause, std::size_t index, Span span, Using before) {
  ast::Chooser const& chooser = clause.choosers[index];
  auto* const made = c.make<checked::ChoiceClause>(Form::choice_clause, span);
  made->range = &c.nest.enter(span, RangeKind::establishing_clause);
  made->enquiry = check_enquiry(c, chooser.enquiry);
  made->choice = choice_of(c, clause, chooser, made->enquiry);
  if (index != 0 && made->choice != before)
    c.judgement.illegal(mixed_choice, chooser.enquiry.span,
                        "this is not the kind of choice that the clause began with");

  Mode const* enquired = made->choice == Using::boolean ? c.modes.boolean() : c.modes.integral();
  if (made->choice == Using::united) {
    auto const united = [&](Mode const* mode) {
      mode = c.coercibility.meekly(mode);
      return mode->is_united() ? mode : nullptr;
    };
    enquired = balance(c, made->enquiry, united, enquiry_mode, "a united value");
  } else {
    coerce(c, made->enquiry, Sort::meek, enquired, enquiry_mode);
  }

  if (auto const* series = std::get_if<ast::Series>(&chooser.in_part)) {
    made->in_parts.push_back({check_serial_clause(c, *series)});
  } else {
    for (ast::CasePart const& part : std::get<std::vector<ast::CasePart>>(chooser.in_part))
      made->in_parts.push_back(check_case_part(c, part, enquired));
  }

  if (index + 1 < clause.choosers.size()) {
    made->out_part =
        check_chooser(c, clause, index + 1, clause.choosers[index + 1].enquiry.span.through(span), made->choice);
  } else {
    made->out_part =
        clause.out_part ? check_serial_clause(c, *clause.out_part) : c.make<checked::Unit>(Form::skip, span);
  }
  c.nest.leave();
  return made;
}

}  // namespace

checked::Unit* check(Checker& c, ast::ChoiceClause const& clause, Span span) {
  return check_chooser(c, clause, 0, span, Using::boolean);
}

}  // namespace elab::algol68
