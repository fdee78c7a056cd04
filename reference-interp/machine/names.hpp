// RR 2.1.3.2: names. A name is a cell of a variable, so its subnames are other cells and need not be made. Each name
// here is neither nil nor undefined, and scopes have been checked: that is the language's business.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "reference-interp/machine/heap.hpp"
#include "reference-interp/machine/loans.hpp"
#include "reference-interp/machine/rows.hpp"
#include "reference-interp/machine/value.hpp"

namespace elab::machine {

inline Value& cell_of(Value name) { return name.block()->cells()[name.index()]; }

// RR 2.1.3.3.e: the subname for the field that is laid out from `offset` on.
inline Value subname(Value name, std::uint32_t offset) { return Value::name(name.block(), name.index() + offset); }

// RR 2.1.3.4.j, l: a fixed name for those elements of a variable that `descriptor` selects.
Value generated_name(Heap& heap, Descriptor* descriptor);

// The multiple value that those elements now make. It shares them until one is assigned to.
Value present_value(Heap& heap, Descriptor const& descriptor, Recall recall = Recall::at_once);

// RR 2.1.2.e: the value that a name refers to.
Value referred_stowed(Heap& heap, Value name, Fields fields, Recall recall = Recall::at_once);
inline Value referred(Heap& heap, Value name, Fields fields) {
  Value const held = cell_of(name);
  return fields == 0 && !held.is_owned_row() ? held : referred_stowed(heap, name, fields);
}

// RR 2.1.3.2.a: the name, which is not stowed, is made to refer to the value.
inline void make_refer(Heap& heap, Value name, Value value) {
  if (name.block()->role == Block::Role::lent) [[unlikely]]
    set_aside(heap, name.block(), name.index());
  cell_of(name) = value;
}

// The stowed name is made to refer to `row`, whose elements are new and become its subnames. `kind` is that of a fixed
// or of a flexible row.
void give_subnames(Value name, Kind kind, Descriptor* row);

// Two descriptors that an assignment required to be identical, and that are not. An undefined value has none.
struct Misfit {
  Descriptor const* of_name = nullptr;
  Descriptor const* of_value = nullptr;
  explicit operator bool() const { return of_name != nullptr; }
};

// The effect of an assignment, reached cell by cell. An undefined stowed value leaves each part undefined.
[[nodiscard]] Misfit assign(Heap& heap, Value name, Value value, Fields fields);

// The effect of assigning to a flexible name its own elements and then those of `more`, with a lower bound of 1, in a
// time that depends on `more` alone. Both have one dimension, are defined, and have elements that are not stowed.
void append(Heap& heap, Value name, Descriptor const& more);
// The same for `count` elements, which the caller is to put in the cells that this gives. The old subnames stay in use
// if there is room behind them, unless `renews_subnames`.
Value* extend(Heap& heap, Value name, std::size_t count, bool renews_subnames);

// Fills `variant`, in a variable of the given scope and origin, with a variant of the cells of another.
void make_variant(Heap& heap, std::span<Value> variant, Value const* original, Scope scope, std::uint32_t origin);

// A fixed row for a variable's cell, each of whose elements is a variant of `element`.
Value new_owned_row(Heap& heap, std::span<Dimension const> bounds, Fields fields, Value const* element, Scope scope,
                    std::uint32_t origin);

}  // namespace elab::machine
