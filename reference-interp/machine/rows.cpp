// Makes multiple values and structures, and goes through their elements.
#include "reference-interp/machine/rows.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace elab::machine {

bool Descriptor::is_flat() const { return std::ranges::any_of(dimensions(), &Dimension::is_flat); }

std::size_t Descriptor::count() const {
  std::size_t count = 1;
  for (Dimension const& dimension : dimensions()) count *= dimension.extent();
  return count;
}

std::uint32_t Descriptor::cell_of_element(std::size_t n) const {
  if (rank == 1) return first + static_cast<std::uint32_t>(n * static_cast<std::size_t>(dimensions()[0].stride));
  std::size_t cell = first;
  for (std::size_t i = rank; n != 0 && i-- > 0; n /= dimensions()[i].extent())
    cell += n % dimensions()[i].extent() * static_cast<std::size_t>(dimensions()[i].stride);
  return static_cast<std::uint32_t>(cell);
}

Descriptor* copy_descriptor(Heap& heap, Descriptor const& descriptor) {
  Descriptor* const copy = new_descriptor(heap, descriptor.rank, descriptor.link, descriptor.first, descriptor.fields);
  std::ranges::copy(descriptor.dimensions(), copy->dimensions().begin());
  return copy;
}

Descriptor* new_row(Heap& heap, std::span<Dimension const> bounds, Fields fields, Scope scope) {
  Descriptor* const row = new_descriptor(heap, bounds.size(), nullptr, 0, fields);
  bool const flat = std::ranges::any_of(bounds, &Dimension::is_flat);
  std::size_t cells = width_of(fields);
  for (std::size_t i = bounds.size(); i-- > 0;) {
    row->dimensions()[i] = {bounds[i].lower, bounds[i].upper, flat ? 0 : static_cast<std::int64_t>(cells)};
    if (!flat && __builtin_mul_overflow(cells, bounds[i].extent(), &cells)) heap.exhausted();
  }
  row->link = heap.allocate(cells, scope);
  if (flat) std::fill_n(row->link->cells(), cells, Value::undefined());
  return row;
}

Descriptor* new_row(Heap& heap, std::size_t count, Fields fields, Scope scope) {
  std::size_t const width = width_of(fields);
  if (count > any_scope) heap.exhausted();
  Descriptor* const row = new_descriptor(heap, 1, nullptr, 0, fields);
  row->dimensions()[0] = {1, static_cast<std::int64_t>(count), count == 0 ? 0 : static_cast<std::int64_t>(width)};
  row->link = heap.allocate(std::max<std::size_t>(count, 1) * width, scope);
  if (count == 0) std::fill_n(row->link->cells(), width, Value::undefined());
  return row;
}

bool have_identical_bounds(Descriptor const& a, Descriptor const& b) {
  return std::ranges::equal(a.dimensions(), b.dimensions(), [](Dimension const& x, Dimension const& y) {
    return x.lower == y.lower && x.upper == y.upper;
  });
}

std::string bounds_as_text(Descriptor const& descriptor) {
  std::string text;
  for (Dimension const& dimension : descriptor.dimensions())
    text += fmt::format("{}{} : {}", text.empty() ? "[" : ", ", dimension.lower, dimension.upper);
  return text + "]";
}

Value structure_at(Heap& heap, Block const* block, std::uint32_t cell, Fields fields) {
  Block* const copy = heap.allocate(fields, block->scope);
  std::copy_n(block->cells() + cell, fields, copy->cells());
  return Value::of_block(Kind::structure, copy);
}

Value structure_of(Heap& heap, std::span<Value const> cells) {
  Block* const block = heap.allocate(cells.size(), any_scope);
  std::ranges::copy(cells, block->cells());
  return Value::of_block(Kind::structure, block);
}

Value string_of(Heap& heap, std::string_view text) {
  Descriptor* const row = new_row(heap, text.size(), 0, primal_scope);
  std::ranges::transform(text, row->link->cells(),
                         [](char c) { return Value::of_character(static_cast<unsigned char>(c)); });
  return row_of(row);
}

std::optional<std::string> text_of(Value string) {
  if (!string.is_defined()) return std::nullopt;
  Descriptor const& row = *descriptor_of(string);
  Value const* const cells = row.elements()->cells();
  auto const stride = static_cast<std::size_t>(row.dimensions()[0].stride);
  std::string text(row.dimensions()[0].extent(), ' ');
  std::size_t cell = row.first;
  for (char& character : text) {
    if (!cells[cell].is_defined()) return std::nullopt;
    character = static_cast<char>(cells[cell].character());
    cell += stride;
  }
  return text;
}

}  // namespace elab::machine
