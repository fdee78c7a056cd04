// Names and their subnames (RR 2.1.3.2). A name is a cell of storage. The subnames of a structured name are the cells
// from there on; those of a name for a row are the cells of a block that its own cell holds, with the descriptor.
#pragma once

#include <cstddef>
#include <span>

#include "reference-interp/algol68/stowed_values.hpp"
#include "reference-interp/machine/names.hpp"

namespace elab::algol68 {

// RR 2.1.3.2.a, c: a name that differs from all others, and refers to nothing yet. It is to refer to values of `mode`.
Value new_name(Mode const* mode, Scope scope, Span at, Elaboration& m);
inline Scope scope_of_name(Value n) { return n.block()->scope; }

// RR 2.1.3.4.f. Flexibility belongs to the name, whatever mode an extension lets it be passed as.
inline bool is_fixed(Value n) { return machine::cell_of(n).is(machine::Kind::fixed_row); }
inline bool is_flexible(Value n) { return machine::cell_of(n).is(machine::Kind::flexible_row); }
// The descriptor of the value that such a name refers to. Its elements are the subnames.
inline machine::Descriptor const& descriptor_in(Value n) { return *machine::descriptor_of(machine::cell_of(n)); }
// Whether a flexible name was assigned an undefined value, whose bounds are undefined too.
inline bool refers_to_undefined_row(Value n) {
  return descriptor_in(n).role == machine::Block::Role::undefined_descriptor;
}

// RR 2.1.3.3.e, 2.1.3.4.g: the subname for a field, and that for the `i`th element in order or for the ghost.
inline Value subname_for(Field field, Value n) { return machine::subname(n, field.offset); }
inline Value subname_for(std::size_t i, Value n) {
  return Value::name(descriptor_in(n).link, descriptor_in(n).cell_of_element(i));
}

Value value_referred_to(Value n, Mode const* mode, Elaboration& m);

// Each makes a name refer to a value of `mode`, and endows it with new subnames if it is stowed. The value is V; or a
// variant of what `original` refers to; or a row with these bounds, of variants of one element of `original`'s row.
void refer_to_new(Value n, Value v, Mode const* mode, Elaboration& m);
void refer_to_variant(Value n, Value original, Mode const* mode, Elaboration& m);
void refer_to_row_of_variants(Value n, std::span<machine::Dimension const> bounds, Value original, Mode const* mode,
                              Elaboration& m);

// RR 2.1.3.4.j, l: the fixed name whose subnames are those, already existing, that the descriptor has as its elements.
using machine::generated_name;

}  // namespace elab::algol68
