// RR 2.1.3.3 and 2.1.3.4: stowed values. They never change once they are made, and may share their cells.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "reference-interp/machine/heap.hpp"
#include "reference-interp/machine/loans.hpp"
#include "reference-interp/machine/value.hpp"

namespace elab::machine {

struct Dimension {
  std::int64_t lower;
  std::int64_t upper;
  std::int64_t stride;  // in cells

  [[nodiscard]] bool is_flat() const { return upper < lower; }
  [[nodiscard]] bool holds(std::int64_t i) const { return lower <= i && i <= upper; }
  // Exact unless the row is flat in another dimension.
  [[nodiscard]] std::size_t extent() const {
    return is_flat() ? 0 : static_cast<std::size_t>(upper) - static_cast<std::size_t>(lower) + 1;
  }
  [[nodiscard]] std::size_t offset_of(std::int64_t i) const {
    return (static_cast<std::size_t>(i) - static_cast<std::size_t>(lower)) * static_cast<std::size_t>(stride);
  }
};

// RR 2.1.3.4.b. `rank` dimensions follow it. Its link is the block of the elements, or a loan of that block.
struct Descriptor : Block {
  std::uint32_t first;  // the cell of the first element
  Fields fields;        // of each element

  [[nodiscard]] std::span<Dimension> dimensions() { return {reinterpret_cast<Dimension*>(this + 1), rank}; }
  [[nodiscard]] std::span<Dimension const> dimensions() const {
    return {reinterpret_cast<Dimension const*>(this + 1), rank};
  }
  // Where the elements are now. Any assignment may move those of a value.
  [[nodiscard]] Block* elements() const {
    if (link->role < Role::loan) return link;
    return link->role == Role::loan ? link->link : restored_elements(link);
  }
  [[nodiscard]] bool is_flat() const;
  [[nodiscard]] std::size_t count() const;
  // The first cell of the element that is `n`th in order, from 0; or of the ghost element.
  [[nodiscard]] std::uint32_t cell_of_element(std::size_t n) const;
};

inline Descriptor* descriptor_of(Value row) { return static_cast<Descriptor*>(row.block()); }
inline Value row_of(Descriptor* descriptor) { return Value::of_block(Kind::row, descriptor); }

// A descriptor of the elements that `link` holds, whose dimensions the caller fills.
inline Descriptor* new_descriptor(Heap& heap, std::size_t rank, Block* link, std::uint32_t first, Fields fields) {
  auto* const descriptor = static_cast<Descriptor*>(
      heap.allocate(0, primal_scope, sizeof(Descriptor) - sizeof(Block) + rank * sizeof(Dimension)));
  descriptor->link = link;
  descriptor->rank = static_cast<std::uint16_t>(rank);
  descriptor->first = first;
  descriptor->fields = fields;
  return descriptor;
}
Descriptor* copy_descriptor(Heap& heap, Descriptor const& descriptor);

// A row with the given bounds (the strides are ignored) and new, vacant elements that lie in order from cell 0.
// A flat one has a ghost element. Nothing newer than `scope` may be put in it.
Descriptor* new_row(Heap& heap, std::span<Dimension const> bounds, Fields fields, Scope scope);
// The same, with the bounds 1 and `count`.
Descriptor* new_row(Heap& heap, std::size_t count, Fields fields, Scope scope);

bool have_identical_bounds(Descriptor const& a, Descriptor const& b);
// As in "[1 : 3, 0 : 9]".
std::string bounds_as_text(Descriptor const& descriptor);

// Calls `visit` with the first cell of each element, in the order of RR 10.3.2.3.d.
template <class Visit>
void for_each_cell(std::span<Dimension const> dimensions, std::size_t cell, Visit& visit) {
  Dimension const outer = dimensions.front();
  auto const stride = static_cast<std::size_t>(outer.stride);
  if (dimensions.size() == 1) {
    for (std::size_t n = outer.extent(); n != 0; --n, cell += stride) visit(static_cast<std::uint32_t>(cell));
  } else {
    for (std::size_t n = outer.extent(); n != 0; --n, cell += stride) for_each_cell(dimensions.subspan(1), cell, visit);
  }
}
template <class Visit>
void for_each_element(Descriptor const& descriptor, Visit visit) {
  if (!descriptor.is_flat()) for_each_cell(descriptor.dimensions(), descriptor.first, visit);
}

// The field or element of a stowed value that begins at a cell of `block`.
Value structure_at(Heap& heap, Block const* block, std::uint32_t cell, Fields fields);
inline Value part_at(Heap& heap, Block const* block, std::uint32_t cell, Fields fields) {
  return fields == 0 ? block->cells()[cell] : structure_at(heap, block, cell, fields);
}

// Lays a field or element out in the cells of a stowed value that is being made.
inline void lay_out(Value* cells, Value part, Fields fields) {
  if (fields == 0) {
    *cells = part;
    return;
  }
  for (Fields i = 0; i < fields; ++i) cells[i] = part.is_defined() ? part.block()->cells()[i] : Value::undefined();
}

// A structure of fields that are already laid out.
Value structure_of(Heap& heap, std::span<Value const> cells);

// A row of characters with the bounds 1 and text.size(), and back. There is no text if any part of it is undefined.
Value string_of(Heap& heap, std::string_view text);
std::optional<std::string> text_of(Value string);

}  // namespace elab::machine
