// What an observer is told of an ALGOL 68 program: the paragraph that each unit follows, and each locale.
#include <algorithm>
#include <array>
#include <string>

#include "reference-interp/algol68/environs.hpp"
#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/watching/watching.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using machine::Locale;

machine::Step step_of(checked::CollateralClause const& clause) {
  if (clause.parallel) return {clause.span, "3.3.2.a", "parallel clause"};
  if (clause.mode->is(Head::Kind::void_)) return {clause.span, "3.3.2.a", "collateral clause"};
  return {clause.span, "3.3.2.b", "display"};
}

machine::Step step_of(checked::Unit const& unit) {
  Span const at = unit.span;
  switch (unit.form) {
    case Form::serial_clause: return {at, "3.2.2.a", "serial clause"};
    case Form::enquiry_clause: return {at, "3.2.2.c", "series"};
    case Form::collateral_clause: return step_of(unit.as<checked::CollateralClause>());
    case Form::choice_clause: return {at, "3.4.2.a", "choice clause"};
    case Form::loop_clause: return {at, "3.5.2", "loop clause"};
    case Form::declaration: return {at, "4.1.2", "joined declarations"};
    case Form::operation_declaration: return {at, "4.5.2.a", "operation declaration"};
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
    case Form::access_clause: return {at, "10.1.1", "access clause"};
    default: return {at, "2.1.4.1.c", "unit"};
  }
}

Locale::Property as_shown(checked::Property const& property) {
  using enum Locale::Property::Holds;
  auto const& [kind, indicator, at, mode, range, place, is_variable, construct] = property;
  switch (kind) {
    case checked::Property::Kind::label: return {indicator, "label", at, ascribed_scene, place};
    case checked::Property::Kind::indication: return {indicator, "mode", at, ascribed_scene, place};
    case checked::Property::Kind::priority: return {indicator, "priority", at, value, place};
    default:
      return {
          indicator,   as_text(mode), at, is_variable ? new_name : value, place, is_variable ? mode->tail()->fields : 0,
          mode->number};
  }
}

Locale locale_of(Environ const* e, checked::Range const& range) {
  Locale locale{range.span, !is_nonlocal(e)};
  for (checked::Property const* property : range.properties) locale.properties.push_back(as_shown(*property));
  std::ranges::stable_sort(locale.properties, {}, [](Locale::Property const& property) { return property.at.begin; });
  return locale;
}

std::string text_of_number(Value boxed) {
  std::array<char, 80> text{};
  mpfr_snprintf(text.data(), text.size(), "%.40Rg", Real(boxed).get());
  return text.data();
}

}  // namespace

Traced::Traced(checked::Program const& program, machine::Setting const& setting)
    : Merged(program, setting), ranges_in_source_(program.ranges.size()) {
  observer()->wording = {"3.2.2.b", "4.8.2.a", "5.2.1.2.b", text_of_number};
  observer()->wording.shape_of = [this](std::uint32_t mode) -> auto const& { return shape_of(mode); };
  for (checked::RoutineText const* text : program.routine_texts)
    if (text->ascribed_to != nullptr) names_of_routines_[text->range->number] = text->ascribed_to;
  for (auto const& unit : program.units) {
    if (unit->form != Form::serial_clause && unit->form != Form::enquiry_clause) continue;
    for (checked::Phrase const& phrase : unit->as<checked::SerialClause>().series)
      phrases_.insert(phrase.unit->form == Form::voiding ? phrase.unit->as<checked::Coercion>().unit : phrase.unit);
  }
}

machine::Wording::Shape const& Traced::shape_of(std::uint32_t mode) {
  auto const [known, is_new] = shapes_.try_emplace(mode);
  Mode const& shaped = *program().modes.numbered(mode);
  if (is_new && (shaped.is_stowed() || shaped.is(Head::Kind::reference))) {
    known->second = {shaped.fields, shaped.selectors};
    for (Mode const* const part : shaped.parts) known->second.parts.push_back(part->number);
  }
  return known->second;
}

// The user task and the particular-program (RR 10.1.1.f, g) have environs, but no text of their own to step through.
// Nor is there anything to see of a voiding, or of an enquiry-clause beyond its one unit.
bool Traced::is_step(checked::Unit const& unit) const {
  auto const& task = program().user_task->as<checked::SerialClause>();
  if (&unit == &task || &unit == task.series.front().unit || &unit == task.series.back().unit) return false;
  if (unit.form == Form::enquiry_clause) return unit.as<checked::SerialClause>().series.size() > 1;
  return unit.form != Form::voiding;
}

Value Traced::elaborate_scene(checked::Unit const& unit, Environ* e) {
  if (!is_step(unit)) return Merged::elaborate_scene(unit, e);
  machine::Step step = step_of(unit);
  step.is_phrase = phrases_.contains(&unit);
  Value yield;
  as_step(step, e, [&] {
    yield = Merged::elaborate_scene(unit, e);
    return unit.mode->is_united() ? yield : yield.with_mode(unit.mode->number);
  });
  return yield;
}

std::unique_ptr<machine::Presence> Traced::enter(Environ* established) {
  auto const [known, is_new] = locales_.try_emplace(established->origin);
  if (is_new) {
    known->second = locale_of(established, program().ranges[established->origin]);
    if (established->origin >= ranges_in_source_) known->second.range = {};
    if (auto const name = names_of_routines_.find(established->origin); name != names_of_routines_.end())
      known->second.routine = name->second->indicator;
  }
  return std::make_unique<machine::Presence>(*observer(), running(), established, known->second);
}

void Traced::before_ascription(checked::Property const& property, Environ* e) {
  Merged::before_ascription(property, e);
  observer()->ascribes(running(), e, property.place, property.span.is_nowhere() ? property.range->span : property.span);
}

}  // namespace elab::algol68
