// Describes the units, the locales and the types of an Elan program in the terms of the machine.
#include "reference-interp/elan/tracing.hpp"

#include "reference-interp/elan/texts.hpp"

namespace elab::elan {
namespace {

using namespace checked;
using machine::Locale;

template <class... Forms>
bool is(Unit const& unit) {
  return (std::holds_alternative<Forms>(unit.form) || ...);
}

std::string as_denotation(Value text) {
  std::string denotation = "\"";
  for (char const c : characters_of(text)) denotation.append(c == '"' ? 2 : 1, c);
  return denotation + '"';
}

machine::Step construct_of(Unit const& unit) {
  Span const at = unit.span;
  if (is<Paragraph>(unit)) return {at, "paragraph", "paragraph"};
  if (is<ObjectName>(unit)) return {at, "primary", "object"};
  if (is<ProcedureName>(unit)) return {at, "actual-parameter", "procedure"};
  if (is<Invocation>(unit)) return {at, "refinement", "invocation"};
  if (is<Call, NilTest>(unit)) return {at, "procedure-call", "call"};
  if (is<Assignment>(unit)) return {at, "expression", "assignment"};
  if (is<Consting>(unit)) return {at, "primary", "value of a variable"};
  if (is<Terminator>(unit)) return {at, "terminator", "terminator"};
  if (is<Display>(unit)) return {at, "display", "display"};
  if (is<ConditionalChoice>(unit)) return {at, "conditional-choice", "choice"};
  if (is<NumericalChoice>(unit)) return {at, "numerical-choice", "choice"};
  if (is<Repetition>(unit)) return {at, "repetition", "repetition"};
  if (is<ObjectDeclaration>(unit)) return {at, "object-declaration", "declaration"};
  if (auto const* const component = std::get_if<Component>(&unit.form)) {
    std::string_view const diagram =
        representation(component->primary->type)->is(Type::Form::row) ? "subscription" : "selection";
    return {at, diagram, diagram};
  }
  return {at, "denoter", "denoter"};
}

}  // namespace

Tracing::Tracing(Execution& m) {
  m.observer()->wording = {"object-declaration", "object-declaration", "expression", as_denotation};
  m.observer()->wording.shape_of = [this](std::uint32_t number) -> auto const& { return shape_of(number); };
  for (Routine const& routine : m.program.routines)
    m.locales.emplace_back(locale_of(routine.span, routine.locale)).routine = routine.name;
  m.locales.push_back(locale_of(m.program.packets.back()->span, m.program.locale));
  find_phrases(m.program);
}

// Those are the units of the paragraphs. A paragraph of one unit has been replaced by that unit.
void Tracing::find_phrases(Program const& program) {
  for (Algorithm const& refinement : program.refinements) phrases_.insert(refinement.unit);
  for (Unit const& unit : program.units) {
    if (auto const* const paragraph = std::get_if<Paragraph>(&unit.form);
        paragraph != nullptr && paragraph->units.size() > 1)
      phrases_.insert(paragraph->units.begin(), paragraph->units.end());
    if (auto const* const choice = std::get_if<ConditionalChoice>(&unit.form))
      phrases_.insert(choice->paragraphs.begin(), choice->paragraphs.end());
    if (auto const* const choice = std::get_if<NumericalChoice>(&unit.form))
      phrases_.insert(choice->paragraphs.begin(), choice->paragraphs.end());
    if (auto const* const repetition = std::get_if<Repetition>(&unit.form)) phrases_.insert(repetition->paragraph);
  }
}

machine::Step Tracing::step_of(Unit const& unit) const {
  machine::Step step = construct_of(unit);
  step.is_phrase = phrases_.contains(&unit) && !is<Paragraph>(unit);
  return step;
}

Locale Tracing::locale_of(Span range, std::vector<Object const*> const& objects) {
  using enum Locale::Property::Holds;
  Locale locale{range};
  for (Object const* const object : objects) {
    bool const is_variable = object->access == Access::variable;
    locale.properties.push_back({object->name, spelled(object->type) + (is_variable ? " VAR" : " CONST"), object->span,
                                 is_variable && !object->is_parameter ? variable : value, object->cell, 0,
                                 number_of(object->type, object->access)});
  }
  return locale;
}

std::uint32_t Tracing::number_of(Type const* type, Access access) {
  auto const [known, is_new] =
      numbers_.try_emplace({representation(type), access}, static_cast<std::uint32_t>(modes_.size() + 1));
  if (is_new) modes_.push_back(known->first);
  return known->second;
}

// A shape is worked out only when it is asked for, since a type may contain itself.
machine::Wording::Shape const& Tracing::shape_of(std::uint32_t number) {
  auto const [known, is_new] = shapes_.try_emplace(number);
  machine::Wording::Shape& shape = known->second;
  if (!is_new) return shape;
  auto const [type, access] = modes_.at(number - 1);
  if (access == Access::variable) {
    shape.parts = {number_of(type, Access::constant)};
  } else if (type->is(Type::Form::row)) {
    shape.parts = {number_of(type->inner, Access::constant)};
  } else if (type->is(Type::Form::structure)) {
    for (Type::Part const& field : type->parts) {
      shape.selectors.push_back(field.name);
      shape.parts.push_back(number_of(field.type, Access::constant));
    }
  }
  return shape;
}

}  // namespace elab::elan
