// Declarations, which ascribe values and new names to indicators (RR 4.1.2, 4.4.2, 4.5.2). Mode- and
// priority-declarations involve no action, so the checked tree has none.
#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/names.hpp"

namespace elab::algol68 {
namespace {

// The yields of the sources, of which a variable-definition may have none.
std::span<Value> yields_of_sources(checked::CommonDeclaration const& declaration, Environ* e, Elaboration& m) {
  std::vector<checked::Unit*> sources;
  for (checked::Definition const& definition : declaration.definitions) sources.push_back(definition.source);
  return yields_of(sources, e, m);
}

// RR 4.5.2.b: the routine that the source yields is ascribed to the operator.
void elaborate_operation_definition(checked::Definition const& definition, Environ* e, Elaboration& m) {
  ascribe(yield_of(definition.source, e, m), *definition.property, e, m);
}

}  // namespace

// RR 4.1.2: the declarations that and-also-tokens join are elaborated collaterally.
Value elaborate_declaration(checked::CollateralClause const& declaration, Environ* e, Elaboration& m) {
  return m.collaterally(declaration.units.size(), [&](std::size_t i) { yield_of(declaration.units[i], e, m); });
}

// RR 4.4.2.a
Value elaborate_identity_declaration(checked::CommonDeclaration const& declaration, Environ* e, Elaboration& m) {
  // The sources are elaborated collaterally.
  std::span<Value const> const v = yields_of_sources(declaration, e, m);
  // The yield of each is ascribed to its identifier.
  for (std::size_t i = 0; i < v.size(); ++i) ascribe(v[i], *declaration.definitions[i].property, e, m);
  return Value::empty();
}

// RR 4.4.2.b
Value elaborate_variable_declaration(checked::VariableDeclaration const& declaration, Environ* e, Elaboration& m) {
  // The sample-generator, which yields N, and all the sources are elaborated collaterally.
  Value n;
  std::span<Value const> yields;
  collaterally(
      m, [&] { n = yield_of_sample_generator(declaration, e, m); },
      [&] { yields = yields_of_sources(declaration, e, m); });
  for (std::size_t i = 0; i < yields.size(); ++i) {
    // Each identifier is given a new name N1, and the yield of its source, if it has one, is assigned to that.
    checked::Definition const& definition = declaration.definitions[i];
    Value const n1 = ascribe_new_name(definition, n, e, m);
    if (definition.source != nullptr) assign_source(definition, yields[i], n1, m);
  }
  return Value::empty();
}

// RR 4.4.2.b, for one definition
Value ascribe_new_name(checked::Definition const& definition, Value n, Environ* e, Elaboration& m) {
  Mode const* const mode = definition.property->mode->tail();
  // N1 is newly created, with the scope of N.
  Value const n1 = new_name(mode, scope_of_name(n), definition.property->span, m);
  // It refers to a variant of what N refers to, and is endowed with subnames if it is stowed.
  refer_to_variant(n1, n, mode, m);
  // It is ascribed to the identifier.
  ascribe(n1, *definition.property, e, m);
  return n1;
}

void assign_source(checked::Definition const& definition, Value yield, Value n1, Elaboration& m) {
  assign(m, yield, n1, definition.property->mode->tail(), definition.property->span.through(definition.source->span));
}

// RR 4.5.2.a: the operation-definitions are elaborated collaterally.
Value elaborate_operation_declaration(checked::CommonDeclaration const& declaration, Environ* e, Elaboration& m) {
  return m.collaterally(declaration.definitions.size(),
                        [&](std::size_t i) { elaborate_operation_definition(declaration.definitions[i], e, m); });
}

}  // namespace elab::algol68
