// ALGOL N E.2: which function elaborates each expression.
#include "reference-interp/algoln/elaboration.hpp"

#include <stdexcept>

namespace elab::algoln {
namespace {

Value yield_of_dummy_statement(Expression const& /*statement*/, Environ* /*e*/, Elaboration& /*m*/) {
  return Value::empty();
}

Value yield_of_reference_notation(Expression const& /*notation*/, Environ* /*e*/, Elaboration& /*m*/) {
  return Value::nil();
}

Elaborator* elaborator_of(Expression const& expression) {
  using enum checked::Form;
  switch (expression.form) {
    case variable: return yield_of_variable;
    case parameter: return yield_of_parameter;
    case go_to_statement: return yield_of_go_to_statement;
    case dummy_statement: return yield_of_dummy_statement;
    case code_call: return yield_of_code_call;
    case block: return yield_of_block;
    case array_element: return yield_of_array_element;
    case structure_element: return yield_of_structure_element;
    case procedure_call: return yield_of_procedure_call;
    case form_call: return yield_of_form_call;
    case standard_form_call: return algoln::elaborator_of(expression.standard);
    case real_notation: return yield_of_real_notation;
    case text_notation: return yield_of_text_notation;
    case reference_notation: return yield_of_reference_notation;
    case array_notation: return yield_of_array_notation;
    case array_enumeration: return yield_of_array_enumeration;
    case structure_notation: return yield_of_structure_notation;
    case procedure_notation: return yield_of_procedure_notation;
  }
  throw std::logic_error("an expression has no form");
}

}  // namespace

Elaboration::Elaboration(checked::Program const& program, machine::Setting const& setting)
    : Machine(setting), program_(program) {
  if (program.types.count() > Value::most_modes) limit_reached("types", {}, "the program has more than 2^24 types");
  for (Expression const& expression : program.expressions) elaborators_.push_back(elaborator_of(expression));
  if (observer() != nullptr) prepare_for_observer();
}

Value Elaboration::quantity_on_more_stack(Expression const& expression, Environ* e) {
  return deeper(expression.span, [&] { return quantity_of(expression, e); });
}

}  // namespace elab::algoln
