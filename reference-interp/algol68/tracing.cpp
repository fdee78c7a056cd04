// What an observer is told of an ALGOL 68 program: the paragraph that each unit follows, and each locale.
#include <algorithm>
#include <array>
#include <stdexcept>
#include <unordered_map>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/prelude/numbers.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using machine::Locale;

machine::Step step_of(checked::CollateralClause const& clause) {
  if (clause.parallel) return {clause.span, "3.3.2.a", "parallel clause"};
  if (joins_declarations(clause)) return {clause.span, "4.1.2", "joined declarations"};
  if (clause.mode->is(Head::Kind::void_)) return {clause.span, "3.3.2.a", "collateral clause"};
  return {clause.span, "3.3.2.b", "display"};
}

machine::Step step_of(checked::Unit const& unit) {
  Span const at = unit.span;
  switch (unit.form) {
    case Form::serial_clause:
      if (!is_established(unit.as<checked::SerialClause>().range)) return {at, "3.2.2.c", "series"};
      return {at, "3.2.2.a", "serial clause"};
    case Form::collateral_clause: return step_of(unit.as<checked::CollateralClause>());
    case Form::choice_clause: return {at, "3.4.2.a", "choice clause"};
    case Form::loop_clause: return {at, "3.5.2", "loop clause"};
    case Form::identity_declaration: return {at, "4.4.2.a", "identity declaration"};
    case Form::variable_declaration: return {at, "4.4.2.b", "variable declaration"};
    case Form::assignation: return {at, "5.2.1.2.a", "assignation"};
    case Form::identity_relation: return {at, "5.2.2.2", "identity relation"};
    case Form::generator: return {at, "5.2.3.2.a", "generator"};
    case Form::nihil: return {at, "5.2.4.2", "nihil"};
    case Form::selection: return {at, "5.3.1.2", "selection"};
    case Form::slice: return {at, "5.3.2.2.a", "slice"};
    case Form::routine_text: return {at, "5.4.1.2", "routine text"};
    case Form::formula: return {at, "5.4.2.2", "formula"};
    case Form::call: return {at, "5.4.3.2.a", "call"};
    case Form::jump: return {at, "5.4.4.2", "jump"};
    case Form::cast: return {at, "2.1.4.1.c", "cast"};
    case Form::skip: return {at, "5.5.2.2", "skip"};
    case Form::identifier:
    case Form::standard_indicator: return {at, "4.8.2.b", "applied indicator"};
    case Form::denotation: return {at, "8", "denotation"};
    case Form::format_text: return {at, "10.3.4.1.2", "format text"};
    case Form::dereferencing: return {at, "6.2.2", "dereferencing"};
    case Form::deproceduring: return {at, "6.3.2", "deproceduring"};
    case Form::uniting: return {at, "6.4", "uniting"};
    case Form::widening: return {at, "6.5.2", "widening"};
    case Form::rowing: return {at, "6.6.2.a", "rowing"};
    case Form::conditional_function: return {at, "3.4.2.a", "conditional function"};
    case Form::assertion: return {at, "3.4.2.a", "assertion"};
  }
  throw std::logic_error("a unit has no form");
}

Locale locale_of(checked::Range const& range) {
  using enum Locale::Property::Holds;
  Locale locale{range.span, range.local};
  for (checked::Access const& access : range.accesses)
    locale.properties.push_back({access.indicator, as_text(access.mode), access.span,
                                 access.is_variable ? variable : value, access.cell,
                                 access.is_variable ? access.mode->tail()->fields : 0});
  for (auto const& [indicator, at, is_label] : range.scenes)
    locale.properties.push_back({indicator, is_label ? "label" : "mode", at, scene});
  std::ranges::stable_sort(locale.properties, {}, [](Locale::Property const& property) { return property.at.begin; });
  return locale;
}

std::string text_of_number(Value boxed) {
  std::array<char, 80> text{};
  mpfr_snprintf(text.data(), text.size(), "%.40Rg", Real(boxed).get());
  return text.data();
}

struct Traced : PreludeState {
  explicit Traced(Elaboration& m) : ranges_in_source(m.program().ranges.size()) {}
  std::size_t ranges_in_source;  // `evaluate` adds others
  std::unordered_map<std::uint32_t, Locale> locales;
  std::unordered_map<checked::Unit const*, Elaborator> elaborators;
};

Value yield_as_step(checked::Unit const& unit, Environ* e, Elaboration& m);

// Puts the unit's elaborator, which may be one that it has just given itself, behind `yield_as_step`.
void wrap(checked::Unit const& unit, Traced& traced) {
  auto const elaborator = reinterpret_cast<Elaborator>(unit.elaborator);
  if (elaborator == yield_as_step) return;
  traced.elaborators[&unit] = elaborator;
  elaborate_by(unit, yield_as_step);
}

Value yield_as_step(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto& traced = m.state<Traced>();
  Value const yield = m.as_step(step_of(unit), e, [&] {
    Value const unvoided = traced.elaborators.at(&unit)(unit, e, m);
    return unit.mode->is(Head::Kind::void_) && !unvoided.is(Kind::jumped) ? Value::empty() : unvoided;
  });
  wrap(unit, traced);
  return yield;
}

}  // namespace

// The user task and the particular-program (RR 10.1.1.f, g) have environs, but no text of their own to step through.
void prepare_for_tracing(Elaboration& m) {
  m.observer()->wording = {"3.2.2.b", "4.8.2.a", "5.2.1.2.b", text_of_number};
  auto const& task = m.program().user_task->as<checked::SerialClause>();
  for (auto const& unit : m.program().units)
    if (unit.get() != &task && unit.get() != task.series.front().unit && unit.get() != task.series.back().unit)
      wrap(*unit, m.state<Traced>());
}

Value yield_observed_in(Environ* established, Elaboration& m, std::function<Value()> const& action) {
  auto& traced = m.state<Traced>();
  auto const [known, is_new] = traced.locales.try_emplace(established->origin);
  if (is_new) known->second = locale_of(m.program().ranges[established->origin]);
  if (established->origin >= traced.ranges_in_source) known->second.range = {};
  return m.within(established, known->second, action);
}

}  // namespace elab::algol68
