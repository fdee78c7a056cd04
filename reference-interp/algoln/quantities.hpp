// ALGOL N E.2: quantities and values, as the machine holds them.
//
//   a quantity            a name of two cells, for its value and its mode
//   effect; a real        empty; a real
//   bits, a string        boxed bytes, of which the index is the number; a bit is "0" or "1"
//   a reference           nil; or the name of a quantity, marked with the number of its type
//   a structure           a block with a quantity for each field, marked with the number of its type
//   an array              a block with the two bounds, and then a quantity for each element
//   a procedure           its notation and the environ of that; or the number of a standard one
//
// An expression yields a quantity. One that is new and has no mode is yielded as its bare value, for nothing else can
// reach it.
#pragma once

#include <cstddef>
#include <string_view>

#include "reference-interp/machine/heap.hpp"
#include "semantics/algoln/checked.hpp"
#include "support/findings/finding.hpp"

namespace elab::algoln {

using checked::cells_of_quantity;
using machine::Block;
using machine::Heap;
using machine::Kind;
using machine::Value;

inline bool is_quantity(Value yield) { return yield.is(Kind::name) && yield.mode() == 0; }
inline Value* cells_of(Value quantity) { return quantity.block()->cells() + quantity.index(); }
inline Value value_in(Value yield) { return is_quantity(yield) ? cells_of(yield)[0] : yield; }

Value new_quantity(Value value, Value mode, Heap& heap);
// The quantity that is yielded, as one that can be stored in or referred to.
inline Value as_quantity(Value yield, Heap& heap) { return is_quantity(yield) ? yield : new_quantity(yield, {}, heap); }

// Makes two cells a new quantity with the mode and the value of the yield, copied in depth.
void initialize(Value* cells, Value yield, Heap& heap);
// Stores the value of the yield in the quantity, projected by the modes of its components.
void store(Value quantity, Value yield, Span at, Heap& heap);

// The bytes are left to be filled.
Value new_text(bool is_bits, double length, Heap& heap);
Value new_text(bool is_bits, std::string_view bytes, Heap& heap);
inline bool is_bits(Value text) { return text.mode() != 0; }
inline char* bytes_of(Value text) { return static_cast<char*>(text.block()->bytes()); }
inline std::string_view text_of(Value text) { return {bytes_of(text), text.index()}; }

// The components are left to be initialized.
Value new_structure(Type const& type, Heap& heap);
Value new_array(double lower, double upper, Heap& heap);
inline bool is_array(Value composite) { return composite.mode() == 0; }
inline double lower_bound_of(Value array) { return array.block()->cells()[0].real(); }
inline double upper_bound_of(Value array) { return array.block()->cells()[1].real(); }
inline std::size_t components_of(Value composite) {
  return composite.block()->size / cells_of_quantity - (is_array(composite) ? 1 : 0);
}
// Counted from zero.
inline Value component_of(Value composite, std::size_t n) {
  return Value::name(composite.block(),
                     static_cast<std::uint32_t>(n + (is_array(composite) ? 1 : 0)) * cells_of_quantity);
}

}  // namespace elab::algoln
