// What an observer is told of an Elan program: the diagram that each unit follows, and each locale.
#include "reference-interp/elan/execution.hpp"
#include "reference-interp/elan/texts.hpp"

namespace elab::elan {
namespace {

using namespace checked;
using machine::Locale;

template <class... Forms>
bool is(Unit const& unit) {
  return (std::holds_alternative<Forms>(unit.form) || ...);
}

Locale locale_of(Span range, std::vector<Object const*> const& objects) {
  using enum Locale::Property::Holds;
  Locale locale{range};
  for (Object const* const object : objects) {
    bool const is_variable = object->access == Access::variable;
    locale.properties.push_back({object->name, spelled(object->type) + (is_variable ? " VAR" : " CONST"), object->span,
                                 is_variable && !object->is_parameter ? variable : value, object->cell});
  }
  return locale;
}

std::string as_denotation(Value text) {
  std::string denotation = "\"";
  for (char const c : characters_of(text)) denotation.append(c == '"' ? 2 : 1, c);
  return denotation + '"';
}

}  // namespace

machine::Step step_of(Unit const& unit) {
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

void prepare_for_observer(Execution& m) {
  m.observer()->wording = {"object-declaration", "object-declaration", "expression", as_denotation};
  for (Routine const& routine : m.program.routines) m.locales.push_back(locale_of(routine.span, routine.locale));
  m.locales.push_back(locale_of(m.program.packets.back()->span, m.program.locale));
}

}  // namespace elab::elan
