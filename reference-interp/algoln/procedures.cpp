// ALGOL N E.2: procedures, their calls and their parameters; and E.4: the standard procedures.
#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "reference-interp/algoln/elaboration.hpp"
#include "reference-interp/algoln/reals.hpp"
#include "reference-interp/machine/call_notes.hpp"
#include "support/text/words.hpp"

namespace elab::algoln {
namespace {

constexpr Rule procedure_has_donor{"algoln.no-donor", "E.2"};
constexpr Rule code_body_known{"algoln.code-unknown", "E.2"};
constexpr Rule code_types_fit{"algoln.code-types", "E.2"};

// In the order of standard_variables.
constexpr std::array<double (*)(double), standard_variables.size()> standard_functions{
    std::fabs, std::floor, std::sqrt, std::exp, std::log, std::sin, std::cos, std::atan};

Value yield_of_standard_procedure(std::size_t number, Expression const& argument, Span at, Environ* e, Elaboration& m) {
  double const real = real_of(argument, e, m);
  double const result = standard_functions.at(number)(real);
  if (!std::isfinite(result))
    undefined(result_finite, at, fmt::format("{}({}) is no finite real", standard_variables.at(number), as_text(real)));
  return Value::of_real(result);
}

// A procedure has no name of its own, so it goes by the variable or the form that it is called by.
Note note_on(Expression const& call) {
  Expression const& called = call.form == checked::Form::form_call ? call : *call.constituents.front();
  if (called.form != checked::Form::form_call && called.form != checked::Form::variable)
    return {call.span, "in a procedure that is called here"};
  return {call.span,
          fmt::format("in '{}', called here", called.locale->entries[called.index / cells_of_quantity].name)};
}

Value yield_of_call(Value procedure, std::span<Expression const* const> arguments, Expression const& call, Environ* e,
                    Elaboration& m) {
  Span const at = call.span;
  m.step(at);
  if (procedure.block() == nullptr) return yield_of_standard_procedure(procedure.index(), *arguments.front(), at, e, m);
  Expression const& notation = m.program().expressions[procedure.index()];
  if (notation.constituents.empty())
    undefined(procedure_has_donor, at, "the procedure that is called has no donor",
              {{notation.span, "it was made here"}});
  Expression const& body = *notation.constituents.front();
  try {
    if (arguments.empty()) return quantity_of(body, procedure.block(), m);
    Environ* const own = m.establish(*notation.locale, procedure.block());
    for (std::size_t cell = 0; cell < arguments.size(); ++cell)
      own->cells()[cell] = m.passed_by_name(*arguments[cell], e);
    return m.in_environ(own, *notation.locale, [&body, own, &m] { return quantity_of(body, own, m); });
  } catch (UndefinedAt& end) {
    machine::note_call(end.finding, note_on(call));
    throw;
  }
}

}  // namespace

Environ* establish_standard_variables(Elaboration& m) {
  checked::Locale const& locale = m.program().locales.front();
  Environ* const standard = m.establish(locale, nullptr);
  for (std::uint32_t number = 0; number < locale.entries.size(); ++number)
    standard->cells()[locale.entries[number].cell] = Value::of_block(Kind::routine, nullptr, number);
  return standard;
}

Value yield_of_procedure_notation(Expression const& notation, Environ* e, Elaboration& /*m*/) {
  return closure_of(notation, e);
}

Value yield_of_procedure_call(Expression const& call, Environ* e, Elaboration& m) {
  Value const procedure = value_of(*call.constituents.front(), e, m);
  return yield_of_call(procedure, std::span(call.constituents).subspan(1), call, e, m);
}

Value yield_of_form_call(Expression const& call, Environ* e, Elaboration& m) {
  return yield_of_call(value_in(yield_of_variable(call, e, m)), call.constituents, call, e, m);
}

// Each use elaborates the argument afresh. That is a call of it, and so a step.
Value yield_of_parameter(Expression const& parameter, Environ* e, Elaboration& m) {
  m.step(parameter.span);
  Value const argument = machine::outward(e, parameter.hops)->cells()[parameter.index];
  return quantity_of(m.program().expressions[argument.index()], argument.block(), m);
}

Value yield_of_code_call(Expression const& call, Environ* e, Elaboration& m) {
  m.step(call.span);
  auto const* const named = std::ranges::find(standard_variables, call.text);
  if (named == standard_variables.end())
    undefined(code_body_known, call.span,
              fmt::format("the code body {{{}}} names no standard procedure; they are {}", call.text,
                          joined({standard_variables.begin(), standard_variables.end()})));
  if (call.constituents.size() != 1 || !call.constituents.front()->type->is(Style::real) || !call.type->is(Style::real))
    undefined(code_types_fit, call.span,
              fmt::format("the code {{{}}} needs one field, of the type real, and the typifier real", call.text));
  return yield_of_standard_procedure(static_cast<std::size_t>(named - standard_variables.begin()),
                                     *call.constituents.front(), call.span, e, m);
}

}  // namespace elab::algoln
