#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"

// RR 4.4.2 and 4.5.2
namespace elab::algol68 {
namespace {

constexpr std::string_view in_turn = "definitions-in-turn";

// Elaborates all the sources, and gives their yields to `action`.
template <class Action>
Value with_sources(std::vector<checked::Definition> const& definitions, Environ* e, Elaboration& m, Action action) {
  auto* const yields = static_cast<Value*>(alloca(definitions.size() * sizeof(Value)));
  for (std::size_t i = 0; i < definitions.size(); ++i)
    yields[i] = definitions[i].source != nullptr ? yield_of(definitions[i].source, e, m) : Value::undefined();
  for (std::size_t i = 0; i < definitions.size(); ++i) action(definitions[i], yields[i]);
  return Value::empty();
}

// RR 4.4.2.a
Value declare_identities(checked::Unit const& unit, Environ* e, Elaboration& m) {
  return with_sources(unit.as<checked::IdentityDeclaration>().definitions, e, m,
                      [e](checked::Definition const& definition, Value yield) { e->cells()[definition.cell] = yield; });
}

Value declare_identities_in_turn(checked::Unit const& unit, Environ* e, Elaboration& m) {
  for (checked::Definition const& definition : unit.as<checked::IdentityDeclaration>().definitions)
    e->cells()[definition.cell] = yield_of(definition.source, e, m);
  return Value::empty();
}

Scope scope_of_variables(checked::VariableDeclaration const& declaration, Environ const* e) {
  return declaration.leap == ast::Leap::heap ? heap_scope : e->scope;
}

// The value that the sample-generator's name refers to, or null if it has no bounds in it.
Value const* sample_of(checked::VariableDeclaration const& declaration, Environ* e, Elaboration& m) {
  if (declaration.declarer == nullptr) return nullptr;
  Block* const sample = m.heap().allocate(declaration.declarer->mode->width(), machine::any_scope);
  yield_of_declarer(declaration.declarer, {sample->cells(), sample->size},
                    {scope_of_variables(declaration, e), declaration.definitions.back().span.begin}, e, m);
  return sample->cells();
}

// Ascribes a new name that refers to a variant of the sample. The last definition can have the sample itself.
Value ascribe_name(checked::VariableDeclaration const& declaration, checked::Definition const& definition,
                   Value const* sample, Environ* e, Elaboration& m) {
  Scope const scope = scope_of_variables(declaration, e);
  Value name = Value::name(e, definition.cell);
  if (!definition.in_locale) {
    name = Value::name(m.heap().allocate(definition.mode->width(), scope), 0);
    name.block()->origin = definition.span.begin;
    e->cells()[definition.cell] = name;
  }
  std::span<Value> const cells{&cell_of(name), definition.mode->width()};
  if (sample == nullptr) {
    std::ranges::fill(cells, Value::undefined());
  } else if (&definition == &declaration.definitions.back()) {
    std::copy_n(sample, cells.size(), cells.begin());
  } else {
    make_variant(m.heap(), cells, sample, scope, definition.span.begin);
  }
  return name;
}

void initialise(checked::Definition const& definition, Value name, Value yield, Elaboration& m) {
  assign(m, yield, name, definition.mode, definition.span.through(definition.source->span));
}

// RR 4.4.2.b
Value declare_variables(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& declaration = unit.as<checked::VariableDeclaration>();
  Value const* const sample = sample_of(declaration, e, m);
  return with_sources(declaration.definitions, e, m, [&](checked::Definition const& definition, Value yield) {
    Value const name = ascribe_name(declaration, definition, sample, e, m);
    if (definition.source != nullptr) initialise(definition, name, yield, m);
  });
}

Value declare_variables_in_turn(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& declaration = unit.as<checked::VariableDeclaration>();
  Value const* const sample = sample_of(declaration, e, m);
  for (checked::Definition const& definition : declaration.definitions) {
    Value const name = ascribe_name(declaration, definition, sample, e, m);
    if (definition.source != nullptr) initialise(definition, name, yield_of(definition.source, e, m), m);
  }
  return Value::empty();
}

}  // namespace

Elaborator for_identity_declaration(checked::IdentityDeclaration const& declaration, Profile const& profile) {
  return declaration.definitions.size() == 1 || profile.has(in_turn) ? declare_identities_in_turn : declare_identities;
}

Elaborator for_variable_declaration(Profile const& profile) {
  return profile.has(in_turn) ? declare_variables_in_turn : declare_variables;
}

}  // namespace elab::algol68
