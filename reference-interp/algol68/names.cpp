// Creating names, endowing them with subnames, and finding what they refer to.
#include "reference-interp/algol68/names.hpp"

namespace elab::algol68 {
namespace {

using machine::Block;
using machine::Descriptor;
using machine::Dimension;
using machine::Kind;

// RR 2.1.3.4.g: endows N with a new subname for each element, which `make_refer` is given with its number. The ghost
// has one too, which no index selects. Like the names in `kin`, each has the scope of N and is placed at its generator.
template <class MakeRefer>
void endow(Value n, Kind kind, std::span<Dimension const> bounds, Mode const* mode, Block const& kin, Elaboration& m,
           MakeRefer make_refer) {
  Descriptor* const row = new_row(m.heap(), bounds, mode->tail()->fields, kin.scope);
  row->link->origin = kin.origin;
  for (std::size_t i = 0, count = elements_or_ghost(*row); i < count; ++i)
    make_refer(Value::name(row->link, row->cell_of_element(i)), i);
  give_subnames(n, kind, row);
}

}  // namespace

Value new_name(Mode const* mode, Scope scope, Span at, Elaboration& m) {
  Block* const cells = m.heap().allocate(mode->width(), scope);
  cells->origin = at.begin;
  return Value::name(cells, 0);
}

// RR 2.1.2.e, 2.1.3.2.d. A stowed name refers to a value that is made of what its subnames refer to. That value is
// composed here and now, so no later assignment changes it.
Value value_referred_to(Value n, Mode const* mode, Elaboration& m) {
  if (mode->is(Head::Kind::structure))
    return structured_value(mode, m, [&](Field f) { return value_referred_to(subname_for(f, n), f.mode, m); });
  if (!is_fixed(n) && !is_flexible(n)) return cell_of(n);
  if (refers_to_undefined_row(n)) return Value::undefined();
  return multiple_value(descriptor_in(n).dimensions(), mode, m,
                        [&](std::size_t i) { return value_referred_to(subname_for(i, n), mode->tail(), m); });
}

// RR 2.1.3.3.e, 2.1.3.4.g: each new subname refers to its field or element, and is endowed in its turn.
void refer_to_new(Value n, Value v, Mode const* mode, Elaboration& m) {
  if (mode->is(Head::Kind::structure)) {
    for (Field const& field : fields_of(mode))
      refer_to_new(subname_for(field, n), field_of(v, field, m), field.mode, m);
  } else if (mode->is(Head::Kind::rows)) {
    endow(n, mode->flexible ? Kind::flexible_row : Kind::fixed_row, descriptor_of(v)->dimensions(), mode, *n.block(), m,
          [&](Value subname, std::size_t i) { refer_to_new(subname, element_of(v, i, m), mode->tail(), m); });
  } else {
    cell_of(n) = v;
  }
}

// RR 4.4.2.c: a variant W of a value V
void refer_to_variant(Value n, Value original, Mode const* mode, Elaboration& m) {
  if (mode->is(Head::Kind::structure)) {
    // Case A: each field of W is a variant of that field of V.
    for (Field const& field : fields_of(mode))
      refer_to_variant(subname_for(field, n), subname_for(field, original), field.mode, m);
  } else if (mode->is(Head::Kind::rows)) {
    // Case B: W has the descriptor of V, and each of its elements is a variant of some element of V.
    refer_to_row_of_variants(n, descriptor_in(original).dimensions(), original, mode, m);
  } else {
    // Other cases: W is any value.
    cell_of(n) = Value::undefined();
  }
}

// It does not matter which element is taken, for all have the same bounds wherever those are fixed.
void refer_to_row_of_variants(Value n, std::span<Dimension const> bounds, Value original, Mode const* mode,
                              Elaboration& m) {
  Value const some_element = subname_for(0, original);
  Block const& kin = cell_of(n).is_owned_row() ? *descriptor_in(n).link : *n.block();
  endow(n, cell_of(original).kind(), bounds, mode, kin, m,
        [&](Value subname, std::size_t /*i*/) { refer_to_variant(subname, some_element, mode->tail(), m); });
}

}  // namespace elab::algol68
