// The six coercions (RR 6).
#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/names.hpp"
#include "reference-interp/algol68/prelude/plain_values.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule dereference_nil{"a68.dereference-nil", "6.2.2"};

// RR 6.6.2.b and c, case B: the same elements, with the bound pair (1, 1) before the others
Descriptor* with_first_bound_pair(Descriptor const& row, Elaboration& m) {
  Descriptor* const built = new_descriptor(m.heap(), row.rank + 1U, row.link, row.first, row.fields);
  built->dimensions()[0] = {1, 1};
  std::ranges::copy(row.dimensions(), built->dimensions().begin() + 1);
  return built;
}

// RR 6.6.2.b: the multiple value that is built from a value
Value value_built_from(Value v, Mode const* rows, Elaboration& m) {
  // Case A: for one dimension, W has the bounds 1 and 1, and V as its element.
  Dimension const bounds[] = {{1, 1}};
  if (rows->rank == 1) return multiple_value(bounds, rows, m, [&](std::size_t /*n*/) { return v; });
  // Case B: for more, V is a row already.
  return v.is_defined() ? row_of(with_first_bound_pair(*descriptor_of(v), m)) : Value::undefined();
}

// RR 6.6.2.c: the name that is built from a name. It has the same scope.
Value name_built_from(Value n, Mode const* rows, Span at, Elaboration& m) {
  // Case A: for one dimension, N is the only subname of N1.
  if (rows->rank == 1) {
    Descriptor* const built = new_descriptor(m.heap(), 1, n.block(), n.index(), rows->tail()->fields);
    built->dimensions()[0] = {1, 1, rows->tail()->width()};
    return generated_name(m.heap(), built);
  }
  // Case B: for more, N1 has the subnames of N.
  return generated_name(m.heap(), with_first_bound_pair(descriptor_referred_to(m, n, at, "rowed as a name"), m));
}

}  // namespace

// RR 6.2.2: N is the yield of the form that is coerced.
Value yield_of_dereferencing(checked::Coercion const& form, Environ* e, Elaboration& m) {
  return dereference(m, yield_of(form.unit, e, m), form.mode, form.span);
}

// RR 6.2.2, from there on, in one inseparable action
Value dereference(Elaboration& m, Value n, Mode const* mode, Span at) {
  // N may not be nil.
  not_nil(n, dereference_nil, at, "dereferenced");
  // W is the value that it refers to.
  m.before_dereferencing(n, mode->fields, at);
  return value_referred_to(n, mode, m);
}

// RR 6.3.2
Value yield_of_deproceduring(checked::Coercion const& form, Environ* e, Elaboration& m) {
  // The form that is coerced yields the routine R.
  Value const r = yield_of(form.unit, e, m);
  // W is the yield of calling R in E, and may not be newer in scope than E.
  Value const w = calling(r, e->scope, {}, form.span, m);
  return not_newer(m, w, e->scope, deproceduring_scope, form.span);
}

// RR 6.4: uniting does not change a value. But its mode is no longer known beforehand, so the value now carries that.
Value yield_of_uniting(checked::Coercion const& form, Environ* e, Elaboration& m) {
  Value const v = yield_of(form.unit, e, m);
  Mode const* const mode = form.unit->mode;
  if (mode->is_united()) return v;
  return (mode->is(Head::Kind::void_) ? Value::empty() : v).with_mode(mode->number);
}

// RR 6.5.2. Its cases depend on how the profile's sizes are held, so `widened` is in prelude/plain_values.cpp.
Value yield_of_widening(checked::Coercion const& form, Environ* e, Elaboration& m) {
  Value const v = yield_of(form.unit, e, m);
  return v.is_defined() ? widened(m, v, form.unit->mode, form.mode, form.span) : Value::undefined();
}

// RR 6.6.2.a
Value yield_of_rowing(checked::Coercion const& form, Environ* e, Elaboration& m) {
  Value const v = yield_of(form.unit, e, m);
  // Case A: W is the multiple value that is built from V.
  if (!form.mode->is(Head::Kind::reference)) return value_built_from(v, form.mode, m);
  // Case B: W is the name that is built from V, unless that is nil. An undefined name stays undefined.
  return v.is(Kind::name) ? name_built_from(v, form.mode->tail(), form.span, m) : v;
}

// RR 6.7.2
Value elaborate_voiding(checked::Coercion const& form, Environ* e, Elaboration& m) {
  yield_of(form.unit, e, m);
  return Value::empty();
}

}  // namespace elab::algol68
