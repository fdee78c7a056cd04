// Objects: their declarations, their components, their values and assignment.
#include <fmt/core.h>

#include "reference-interp/elan/execution.hpp"
#include "reference-interp/elan/variables.hpp"

namespace elab::elan {
namespace {

using machine::cell_of;

constexpr Rule undefined_value{"elan.undefined-value", "object-declaration"};
constexpr Rule not_yet_declared{"elan.not-yet-declared", "object-declaration"};
constexpr Rule constant_partly_undefined{"elan.constant-partly-undefined", "constant-declaration"};
constexpr Rule subscript_out_of_range{"elan.subscript-out-of-range", "subscription"};
constexpr Rule component_of_nil{"elan.component-of-nil", "selection"};

// The object that a unit is, or is a component of; null if the text does not show one.
checked::Object const* object_in(Unit const& unit) {
  if (auto const* const name = std::get_if<checked::ObjectName>(&unit.form)) return name->object;
  if (auto const* const component = std::get_if<checked::Component>(&unit.form)) return object_in(*component->primary);
  auto const* const paragraph = std::get_if<checked::Paragraph>(&unit.form);
  return paragraph != nullptr && !paragraph->units.empty() ? object_in(*paragraph->units.back()) : nullptr;
}

[[noreturn]] void value_is_undefined(Unit const& unit) {
  checked::Object const* const object = object_in(unit);
  if (object == nullptr) undefined(undefined_value, unit.span, "this variable has not been given a value");
  bool const is_whole = std::holds_alternative<checked::ObjectName>(unit.form);
  undefined(undefined_value, unit.span,
            fmt::format("{}'{}' has not been given a value", is_whole ? "" : "this component of ", object->name),
            {{object->span, "it is declared here"}});
}

[[noreturn]] void declaration_is_missed(checked::Object const& object, Span at) {
  undefined(not_yet_declared, at, fmt::format("'{}' is used before its declaration has been executed", object.name),
            {{object.span, "that declaration is here"}});
}

[[noreturn]] void subscript_is_out_of_range(std::int64_t subscript, checked::Component const& component) {
  undefined(subscript_out_of_range, component.subscript->span,
            fmt::format("the subscript is {}, but must be from 1 to {}", subscript, component.cardinality));
}

Value name_of(checked::Object const& object, Environ* e, Execution& m) {
  return Value::name(object.is_local ? e : m.packets, object.cell);
}

void prepare_for_chooser(Value name, Unit const& variable, Execution& m) {
  if (m.setting().chooser != nullptr) unfold_fully(m.heap(), name, variable.type, variable.span.begin);
}

// What the variable's cell holds. A composed value may be copied if any of its components is defined.
Value held_by(Value name, Unit const& variable, Execution& m) {
  prepare_for_chooser(name, variable, m);
  m.before_dereferencing(name, 0, variable.span);
  Value const held = cell_of(name);
  if (held.kind() >= Kind::row ? !is_defined_anywhere(held) : !held.is_defined()) value_is_undefined(variable);
  return held;
}

struct Yields {
  Value left;
  Value right;
  Value ending;  // a jump out of either, or else empty
};

// The two units are executed in no fixed order.
Yields yields_of(Unit const* left, Unit const* right, Environ* e, Execution& m) {
  Yields yields;
  yields.ending = m.collaterally(2, [&](std::size_t i) {
    return i == 0 ? yields.left = yield_of(left, e, m) : yields.right = yield_of(right, e, m);
  });
  return yields;
}

}  // namespace

Value value_of(Value name, Unit const& variable, Execution& m) {
  Value const held = held_by(name, variable, m);
  return held.is_owned_row() ? machine::referred_stowed(m.heap(), name, 0) : held;
}

void assign(Value name, Value value, Unit const& variable, Span at, Execution& m) {
  prepare_for_chooser(name, variable, m);
  m.before_assigning(name, value, 0, at);
  if (cell_of(name).is_owned_row()) return store(m.heap(), name, value);
  machine::make_refer(m.heap(), name, value);
}

// Elan-1 variable-declaration, constant-declaration
Value executed(checked::ObjectDeclaration const& declaration, Unit const& unit, Environ* e, Execution& m) {
  checked::Object const& object = *declaration.object;
  // Each time, execute the initialization anew. Without one, the value is undefined.
  Value const value =
      declaration.initialization != nullptr ? yield_of(declaration.initialization, e, m) : Value::undefined();
  if (value.is(Kind::jumped)) return value;
  // A constant gets a value that is well defined.
  if (object.access == Access::constant && !m.allows_partial_constants && !is_defined_everywhere(value))
    undefined(constant_partly_undefined, declaration.initialization->span,
              fmt::format("the constant '{}' would have a component that is undefined", object.name));
  // Give the object that value.
  Value const name = name_of(object, e, m);
  m.before_ascribing(name.block(), object.cell, unit.span);
  cell_of(name) = value;
  if (m.observer() != nullptr && object.access == Access::variable) m.before_assigning(name, value, 0, unit.span);
  return Value::empty();
}

// Elan-1 primary: an object can be used once its declaration has been executed.
Value executed(checked::ObjectName const& name, Unit const& unit, Environ* e, Execution& m) {
  checked::Object const& object = *name.object;
  Value const place = name_of(object, e, m);
  m.before(machine::Action::Kind::access, place, 0, unit.span);
  if (cell_of(place).is(Kind::vacant)) declaration_is_missed(object, unit.span);
  return object.access == Access::variable && !object.is_parameter ? place : cell_of(place);
}

// Elan-1 expression: the two sides of an assignment are operands too. The variable gets a copy of the value.
Value executed(checked::Assignment const& assignment, Unit const& unit, Environ* e, Execution& m) {
  auto const [name, value, ending] = yields_of(assignment.destination, assignment.source, e, m);
  if (!ending.is(Kind::jumped)) assign(name, value, *assignment.destination, unit.span, m);
  return ending;
}

// Elan-1 subscription, selection
Value executed(checked::Component const& component, Unit const& unit, Environ* e, Execution& m) {
  auto const [whole, subscript, ending] = yields_of(component.primary, component.subscript, e, m);
  return ending.is(Kind::jumped) ? ending : component_of(whole, subscript.integer(), unit, m);
}

// Elan-1 subscription, selection: a component of a variable is a variable, and one of a value a value.
Value component_of(Value whole, std::int64_t subscript, Unit const& unit, Execution& m) {
  auto const& component = std::get<checked::Component>(unit.form);
  if (subscript < 1 || subscript > component.cardinality) subscript_is_out_of_range(subscript, component);
  auto const cell = static_cast<std::uint32_t>(subscript - 1);
  bool const is_variable = unit.access == Access::variable;
  if ((is_variable ? cell_of(whole) : whole).is(Kind::nil))
    undefined(component_of_nil, component.primary->span, "this is NIL, which has no components");
  if (is_variable) return Value::name(unfolded(m.heap(), whole, component.cardinality, unit.span.begin).link, cell);
  Value const part = machine::descriptor_of(whole)->elements()->cells()[cell];
  if (!is_defined_anywhere(part)) value_is_undefined(unit);
  return part;
}

Value executed(checked::Consting const& consting, Unit const& /*unit*/, Environ* e, Execution& m) {
  Value const name = yield_of(consting.variable, e, m);
  return name.is(Kind::jumped) ? name : value_of(name, *consting.variable, m);
}

Value executed(checked::NilTest const& test, Unit const& /*unit*/, Environ* e, Execution& m) {
  Value const yield = wanted_yield(test.operand, e, m);
  bool const is_variable = test.operand->access == Access::variable;
  return Value::of_boolean((is_variable ? held_by(yield, *test.operand, m) : yield).is(Kind::nil));
}

}  // namespace elab::elan
