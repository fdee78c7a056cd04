// Judges serial, closed, collateral and loop clauses, and the user's task as a whole.
#include "semantics/algol68/checker.hpp"
#include "semantics/algol68/modules.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;

constexpr Rule declaration_after_label{"a68.declaration-after-label", "3.2.1.b"};
constexpr Rule series_ends_in_unit{"a68.series-ends-in-unit", "3.2.1.b"};
constexpr Rule completer_needs_label{"a68.completer-needs-label", "3.2.1.b"};
constexpr Rule label_in_enquiry{"a68.label-in-enquiry", "3.4.1.c"};
constexpr Rule interval_mode{"a68.interval-mode", "3.5.1.d"};

// RR 3.2.1.b: declarations come before any label, and a unit comes last and before a completer.
void check_order_of_phrases(Checker& c, ast::Series const& series) {
  ast::Indicator const* first_label = nullptr;
  bool after_completer = false;
  for (ast::Phrase const& phrase : series.phrases) {
    if (after_completer && phrase.labels.empty())
      c.judgement.illegal(completer_needs_label, phrase.span,
                          "what follows EXIT needs a label, or it is never reached");
    after_completer = phrase.completer;
    if (first_label == nullptr && !phrase.labels.empty()) first_label = &phrase.labels.front();
    if (!std::holds_alternative<ast::Declaration>(phrase.form)) continue;
    if (phrase.completer || &phrase == &series.phrases.back()) {
      c.judgement.illegal(series_ends_in_unit, phrase.span, "a series must end with a unit, not with a declaration");
    } else if (first_label != nullptr) {
      c.judgement.illegal(declaration_after_label, phrase.span, "a declaration cannot follow a label of its series",
                          {{first_label->span, "the label is here"}});
    }
  }
}

// RR 3.2.1.b, in the newest layer
checked::Unit* check_series(Checker& c, Form form, ast::Series const& series, ast::Series const* until_part) {
  check_order_of_phrases(c, series);
  Defined const defined = declare(c, series);
  std::vector<checked::Phrase> phrases;
  for (ast::Phrase const& phrase : series.phrases) {
    for (ast::Indicator const& label : phrase.labels)
      defined.at(&label)->in_range->construct = static_cast<std::uint32_t>(phrases.size());
    bool const completes = phrase.completer || (&phrase == &series.phrases.back() && until_part == nullptr);
    if (auto const* unit = std::get_if<ast::Unit>(&phrase.form)) {
      phrases.push_back(
          {completes ? check(c, *unit) : check_strong(c, *unit, c.modes.void_mode(), statement_mode), completes});
      continue;
    }
    if (checked::Unit* action = check(c, std::get<ast::Declaration>(phrase.form), defined, phrase.span))
      phrases.push_back({action, false});
    if (completes) phrases.push_back({c.erroneous(phrase.span), true});
  }
  if (until_part != nullptr) phrases.push_back({check_serial_clause(c, *until_part), true});

  auto* const made = c.make<checked::SerialClause>(form, series.span);
  made->range = &c.nest.range();
  made->series = std::move(phrases);
  return made;
}

checked::Unit* labelled_series(Checker& c, Span span, std::vector<checked::Phrase> series) {
  auto* const made = c.make<checked::SerialClause>(Form::serial_clause, span, c.modes.void_mode());
  made->range = &c.nest.range();
  made->series = std::move(series);
  c.nest.leave();
  return made;
}

}  // namespace

// RR 3.2.1.a
checked::Unit* check_serial_clause(Checker& c, ast::Series const& series, ast::Series const* until_part) {
  c.nest.enter(series.span, RangeKind::establishing_clause);
  checked::Unit* const made = check_series(c, Form::serial_clause, series, until_part);
  c.nest.leave();
  return made;
}

// RR 3.4.1.c
checked::Unit* check_enquiry(Checker& c, ast::Series const& series) {
  for (ast::Phrase const& phrase : series.phrases)
    for (ast::Indicator const& label : phrase.labels)
      c.judgement.illegal(label_in_enquiry, label.span, "an enquiry-clause cannot define a label");
  return check_series(c, Form::enquiry_clause, series, nullptr);
}

// RR 3.1.1
checked::Unit* check(Checker& c, ast::ClosedClause const& clause, Span /*span*/) {
  return check_serial_clause(c, clause.series);
}

// RR 3.3.1. Only its position tells what it displays.
checked::Unit* check(Checker& c, ast::CollateralClause const& clause, Span span) {
  auto* const made = c.make<checked::CollateralClause>(Form::collateral_clause, span);
  made->parallel = clause.parallel;
  for (ast::Unit const& unit : clause.units) made->units.push_back(check(c, unit));
  return made;
}

// RR 3.5.1
checked::Unit* check(Checker& c, ast::LoopClause const& clause, Span span) {
  auto* const made = c.make<checked::LoopClause>(Form::loop_clause, span);
  made->from = check_meek_integral(c, clause.from, interval_mode);
  made->by = check_meek_integral(c, clause.by, interval_mode);
  made->to = check_meek_integral(c, clause.to, interval_mode);
  made->downto = clause.downto;
  made->for_range = &c.nest.enter(span, RangeKind::for_part);
  if (clause.identifier.text.empty()) {
    c.nest.add_to_range({.indicator = "ℵ", .mode = c.modes.integral()});
  } else {
    declare_identifier(c, clause.identifier, c.modes.integral());
  }
  if (clause.while_part) {
    made->while_range = &c.nest.enter(span, RangeKind::establishing_clause);
    made->while_part = check_enquiry(c, *clause.while_part);
    coerce(c, made->while_part, Sort::meek, c.modes.boolean(), enquiry_mode);
  }
  made->until = static_cast<bool>(clause.until_part);
  made->do_part = check_serial_clause(c, clause.do_part, made->until ? &*clause.until_part : nullptr);
  if (made->until) {
    coerce(c, made->do_part, Sort::meek, c.modes.boolean(), enquiry_mode);
  } else {
    coerce(c, made->do_part, Sort::strong, c.modes.void_mode(), statement_mode);
  }
  if (clause.while_part) c.nest.leave();
  c.nest.leave();
  return made;
}

// RR 10.1.1.f, g
checked::Unit* check_user_task(Checker& c, ast::ParticularProgram const& program) {
  Span const span = program.clause.span;
  c.nest.enter(span, RangeKind::establishing_clause).has_prelude = true;
  for (PreludeForm const* const label : c.prelude.postlude_labels())
    declare_label(c, {std::string(label->head), {}}, 1).feature = label->feature;
  check_modules(c, program.modules);
  c.nest.enter(span, RangeKind::establishing_clause);
  for (ast::Indicator const& label : program.labels) declare_label(c, label, 0);
  checked::Unit* const clause = check_strong(c, program.clause, c.modes.void_mode(), statement_mode);
  check_modes_of_holes(c);
  checked::Unit* const particular_program = labelled_series(c, span, {{clause, true}});
  auto* const postlude = c.make<checked::Unit>(Form::skip, span, c.modes.void_mode());
  return labelled_series(c, span, {{particular_program, false}, {postlude, true}});
}

}  // namespace elab::algol68
