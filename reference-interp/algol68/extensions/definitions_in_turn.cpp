// The deviation "definitions-in-turn": nothing in a declaration is collateral, and a variable has its name before its
// source is elaborated.
#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/extensions/extensions.hpp"

namespace elab::algol68 {

using checked::Form;

bool is_declaration(checked::Unit const& unit) {
  return unit.form == Form::declaration || unit.form == Form::identity_declaration ||
         unit.form == Form::variable_declaration || unit.form == Form::operation_declaration;
}

Value elaborate_in_turn(checked::Unit const& declaration, Environ* e, Elaboration& m) {
  if (declaration.form == Form::declaration) {
    for (checked::Unit const* joined : declaration.as<checked::CollateralClause>().units) yield_of(joined, e, m);
  } else if (declaration.form == Form::variable_declaration) {
    auto const& variables = declaration.as<checked::VariableDeclaration>();
    Value const n = yield_of_sample_generator(variables, e, m);
    for (checked::Definition const& definition : variables.definitions) {
      Value const n1 = ascribe_new_name(definition, n, e, m);
      if (definition.source != nullptr) assign_source(definition, yield_of(definition.source, e, m), n1, m);
    }
  } else {
    for (checked::Definition const& definition : declaration.as<checked::CommonDeclaration>().definitions)
      ascribe(yield_of(definition.source, e, m), *definition.property, e, m);
  }
  return Value::empty();
}

}  // namespace elab::algol68
