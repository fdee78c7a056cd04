#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/prelude/plain_values.hpp"

// RR 6, but for deproceduring, which is a calling, and voiding, which does nothing.
namespace elab::algol68 {
namespace {

constexpr Rule dereference_nil{"a68.dereference-nil", "6.2.2"};

Value coercend_yield(checked::Unit const& unit, Environ* e, Elaboration& m) {
  return yield_of(unit.as<checked::Coercion>().unit, e, m);
}

// RR 6.2.2
Value yield_of_dereferencing(checked::Unit const& unit, Environ* e, Elaboration& m) {
  return dereference(m, coercend_yield(unit, e, m), unit.mode, unit.span);
}

template <std::uint32_t hops>
Value referred_by_variable(checked::Unit const& unit, Environ* e, Elaboration& /*m*/) {
  return cell_of(cell_accessed<hops>(unit.as<checked::Coercion>().unit->as<checked::Identifier>(), e));
}

// RR 6.4: a value is not changed by uniting, but from now on it must carry its mode.
Value yield_of_uniting(checked::Unit const& unit, Environ* e, Elaboration& m) {
  return coercend_yield(unit, e, m).with_mode(unit.as<checked::Coercion>().unit->mode->number);
}

Value yield_of_united_void(checked::Unit const& unit, Environ* e, Elaboration& m) {
  coercend_yield(unit, e, m);
  return Value::empty().with_mode(m.program().modes.void_mode()->number);
}

// RR 6.6.2.b and c, case B: `row` with one more dimension, whose bounds are 1 and 1.
Descriptor* with_first_dimension(Descriptor const& row, Elaboration& m) {
  Descriptor* const built = new_descriptor(m.heap(), row.rank + 1U, row.link, row.first, row.fields);
  built->dimensions()[0] = {1, 1, 0};
  std::ranges::copy(row.dimensions(), built->dimensions().begin() + 1);
  return built;
}

// RR 6.6.2.b
Value yield_of_rowed_value(checked::Unit const& unit, Environ* e, Elaboration& m) {
  Value const value = coercend_yield(unit, e, m);
  if (unit.mode->rank > 1)
    return value.is_defined() ? row_of(with_first_dimension(*descriptor_of(value), m)) : Value::undefined();
  Descriptor* const row = new_row(m.heap(), 1, unit.mode->tail()->fields, newest_scope(unit.mode, e));
  lay_out(row->link->cells(), value, row->fields);
  return row_of(row);
}

// RR 6.6.2.a, case B, and c
Value yield_of_rowed_name(checked::Unit const& unit, Environ* e, Elaboration& m) {
  Value const name = coercend_yield(unit, e, m);
  if (!name.is(Kind::name)) return name;
  Mode const* const rows = unit.mode->tail();
  if (rows->rank > 1) {
    m.before(machine::Action::Kind::selection, name, 0, unit.span);
    Descriptor const& row = *descriptor_of(cell_of(name));
    if (row.role == Block::Role::undefined_descriptor) undefined_value(unit.span, "rowed as a name");
    return generated_name(m.heap(), with_first_dimension(row, m));
  }
  Descriptor* const built = new_descriptor(m.heap(), 1, name.block(), name.index(), rows->tail()->fields);
  built->dimensions()[0] = {1, 1, rows->tail()->width()};
  Value const rowed = generated_name(m.heap(), built);
  if (rowed.block()->origin == 0) rowed.block()->origin = unit.span.begin;
  return rowed;
}

}  // namespace

Value dereference(Elaboration& m, Value name, Mode const* mode, Span at) {
  m.before_dereferencing(not_nil(name, dereference_nil, at, "dereferenced"), mode->fields, at);
  return referred(m.heap(), name, mode->fields);
}

Value yield_for_bounds(checked::Unit const& unit, Environ* e, Elaboration& m) {
  Value const name = not_nil(coercend_yield(unit, e, m), dereference_nil, unit.span, "dereferenced");
  m.before(machine::Action::Kind::selection, name, 0, unit.span);
  return referred(m.heap(), name, 0);
}

Elaborator for_dereferencing(checked::Coercion const& coercion, Elaboration const& m) {
  if (m.is_watched() || coercion.mode->is_stowed()) return yield_of_dereferencing;
  checked::Unit const& name = *coercion.unit;
  if (checked::Identifier const* const variable = variable_in(&name))
    return by_hops(*variable, {referred_by_variable<0>, referred_by_variable<1>, referred_by_variable<2>,
                               referred_by_variable<any_hops>});
  Elaborator fused = nullptr;
  if (name.form == checked::Form::slice) fused = for_dereferenced_slice(name.as<checked::Slice>());
  if (name.form == checked::Form::selection) fused = for_dereferenced_selection(name.as<checked::Selection>());
  return fused != nullptr ? fused : yield_of_dereferencing;
}

// A cast only gives its clause a strong position.
Value yield_of_cast(checked::Unit const& unit, Environ* e, Elaboration& m) { return coercend_yield(unit, e, m); }

Elaborator for_uniting(checked::Coercion const& coercion) {
  Mode const* const from = coercion.unit->mode;
  if (from->is_united()) return coercend_yield;
  return from->is(Head::Kind::void_) ? yield_of_united_void : yield_of_uniting;
}

// RR 6.5.2
Value yield_of_widening(checked::Unit const& unit, Environ* e, Elaboration& m) {
  Value const value = coercend_yield(unit, e, m);
  if (!value.is_defined()) return Value::undefined();
  return widened(m, value, unit.as<checked::Coercion>().unit->mode, unit.mode, unit.span);
}

Elaborator for_rowing(checked::Coercion const& coercion) {
  return coercion.mode->is(Head::Kind::reference) ? yield_of_rowed_name : yield_of_rowed_value;
}

}  // namespace elab::algol68
