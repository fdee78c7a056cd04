#include <fmt/core.h>

#include <utility>

#include "reference-interp/algol68/constructs.hpp"

// RR 5.2: units associated with names.
namespace elab::algol68 {
namespace {

constexpr Rule assign_nil{"a68.assign-nil", "5.2.1.2.b"};
constexpr Rule assign_scope{"a68.assign-scope", "5.2.1.2.b"};
constexpr Rule assign_bounds{"a68.assign-bounds", "5.2.1.2.b"};

[[noreturn]] void value_outlives(Elaboration& m, Value value, Value name, Span at) {
  undefined(assign_scope, at, "the value is newer in scope than the name that it is assigned to",
            {note_on_scope(m, machine::part_newer_than(value, name.block()->scope), "the value"),
             note_on_scope(m, name, "the destination")});
}

[[noreturn]] void bounds_differ(machine::Misfit misfit, Span at) {
  undefined(assign_bounds, at,
            fmt::format("a row with the bounds {} is assigned to a name for a row with the bounds {}",
                        bounds_as_text(*misfit.of_value), bounds_as_text(*misfit.of_name)));
}

[[gnu::always_inline]] inline std::pair<Value, Value> collateral_yields(checked::Unit const* left,
                                                                        checked::Unit const* right, Environ* e,
                                                                        Elaboration& m) {
  if (!m.is_watched()) return {yield_of(left, e, m), yield_of(right, e, m)};
  std::pair<Value, Value> yields;
  m.collaterally(2, [&yields, left, right, e, &m](std::size_t i) {
    (i == 0 ? yields.first : yields.second) = yield_of(i == 0 ? left : right, e, m);
  });
  return yields;
}

// RR 5.2.1.2.a
Value yield_of_assignation(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& assignation = unit.as<checked::Assignation>();
  auto const [name, value] = collateral_yields(assignation.destination, assignation.source, e, m);
  assign(m, value, name, unit.mode->tail(), unit.span);
  return name;
}

// The same, for a value that is not stowed and has no scope.
Value yield_of_plain_assignation(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& assignation = unit.as<checked::Assignation>();
  Value const name = yield_of(assignation.destination, e, m);
  Value const value = yield_of(assignation.source, e, m);
  make_refer(m.heap(), not_nil(name, assign_nil, unit.span, "assigned to"), value);
  return name;
}

template <std::uint32_t hops>
Value assign_to_variable(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& assignation = unit.as<checked::Assignation>();
  Value const name = cell_accessed<hops>(assignation.destination->as<checked::Identifier>(), e);
  cell_of(name) = yield_of(assignation.source, e, m);
  return name;
}

}  // namespace

// RR 5.2.1.2.b
void assign(Elaboration& m, Value value, Value name, Mode const* mode, Span at) {
  m.before_assigning(not_nil(name, assign_nil, at, "assigned to"), value, mode->fields, at);
  if (mode->has_scope && machine::is_newer(value, name.block()->scope)) value_outlives(m, value, name, at);
  if (!mode->is_stowed()) {
    make_refer(m.heap(), name, value);
  } else if (machine::Misfit const misfit = machine::assign(m.heap(), name, value, mode->fields)) {
    bounds_differ(misfit, at);
  }
}

Elaborator for_assignation(checked::Assignation const& assignation, Elaboration const& m) {
  Mode const* const mode = assignation.mode->tail();
  if (m.is_watched() || mode->is_stowed() || mode->has_scope) return yield_of_assignation;
  checked::Identifier const* const variable = variable_in(assignation.destination);
  if (variable == nullptr) return yield_of_plain_assignation;
  return by_hops(*variable,
                 {assign_to_variable<0>, assign_to_variable<1>, assign_to_variable<2>, assign_to_variable<any_hops>});
}

// RR 5.2.2.2
Value yield_of_identity_relation(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& relation = unit.as<checked::IdentityRelation>();
  auto const [left, right] = collateral_yields(relation.left, relation.right, e, m);
  defined(right, relation.right->span, "compared as a name");
  defined(left, relation.left->span, "compared as a name");
  bool const same = left.kind() == right.kind() &&
                    (left.is(Kind::nil) || (left.block() == right.block() && left.index() == right.index()));
  return Value::of_boolean(same != relation.negated);
}

// RR 5.2.3.2
Value yield_of_generator(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& generator = unit.as<checked::Generator>();
  Scope const scope =
      generator.leap == ast::Leap::heap ? heap_scope : machine::outward(e, generator.local_environ.hops)->scope;
  Block* const variable = m.heap().allocate(unit.mode->tail()->width(), scope);
  variable->origin = unit.span.begin;
  yield_of_declarer(generator.declarer, {variable->cells(), variable->size}, {scope, variable->origin}, e, m);
  return Value::name(variable, 0);
}

}  // namespace elab::algol68
