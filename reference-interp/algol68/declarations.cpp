#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"

// RR 4.4.2 and 4.5.2
namespace elab::algol68 {
namespace {

inline Value yield_of_source(checked::Definition const& definition, Environ* e, Elaboration& m) {
  return definition.source != nullptr ? yield_of(definition.source, e, m) : Value::undefined();
}

// RR 4.4.2.a
Value declare_identities(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& definitions = unit.as<checked::IdentityDeclaration>().definitions;
  auto* const yields = static_cast<Value*>(alloca(definitions.size() * sizeof(Value)));
  m.collaterally(definitions.size(),
                 [&definitions, yields, e, &m](std::size_t i) { yields[i] = yield_of(definitions[i].source, e, m); });
  for (std::size_t i = 0; i < definitions.size(); ++i)
    ascribe(yields[i], definitions[i].cell, definitions[i].span, e, m);
  return Value::empty();
}

Value declare_identities_in_turn(checked::Unit const& unit, Environ* e, Elaboration& m) {
  for (checked::Definition const& definition : unit.as<checked::IdentityDeclaration>().definitions)
    ascribe(yield_of(definition.source, e, m), definition.cell, definition.span, e, m);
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
  m.before_ascribing(e, definition.cell, definition.span);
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
  auto const& definitions = declaration.definitions;
  auto* const yields = static_cast<Value*>(alloca(definitions.size() * sizeof(Value)));
  Value const* sample = nullptr;
  std::size_t const samples = declaration.declarer != nullptr ? 1 : 0;
  m.collaterally(samples + definitions.size(), [&declaration, &sample, samples, yields, e, &m](std::size_t i) {
    if (i < samples) {
      sample = sample_of(declaration, e, m);
    } else {
      yields[i - samples] = yield_of_source(declaration.definitions[i - samples], e, m);
    }
  });
  for (std::size_t i = 0; i < definitions.size(); ++i) {
    Value const name = ascribe_name(declaration, definitions[i], sample, e, m);
    if (definitions[i].source != nullptr) initialise(definitions[i], name, yields[i], m);
  }
  return Value::empty();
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
  return declaration.definitions.size() == 1 || profile.has(definitions_in_turn) ? declare_identities_in_turn
                                                                                 : declare_identities;
}

Elaborator for_variable_declaration(Profile const& profile) {
  return profile.has(definitions_in_turn) ? declare_variables_in_turn : declare_variables;
}

}  // namespace elab::algol68
