// Makes and copies quantities, and stores values in them.
#include "reference-interp/algoln/quantities.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "reference-interp/algoln/modes.hpp"
#include "reference-interp/algoln/reals.hpp"

namespace elab::algoln {
namespace {

using machine::primal_scope;

constexpr Rule bounds_agree{"algoln.bounds-differ", "E.4"};

// A Value has 32 bits for a length or a cell.
std::uint32_t as_size(double size) {
  if (size > std::numeric_limits<std::uint32_t>::max())
    limit_reached("memory", {}, "Elab holds no array of 2^31 elements, and no string or bits of length 2^32");
  return static_cast<std::uint32_t>(size);
}

// References and procedures are shared, and so are modes, bits and strings, which never change.
Value copy_of(Value value, Heap& heap) {
  if (!value.is(Kind::structure)) return value;
  Block const* const original = value.block();
  Block* const copy = heap.allocate(original->size, primal_scope);
  for (std::uint32_t cell = 0; cell < original->size; ++cell)
    copy->cells()[cell] = copy_of(original->cells()[cell], heap);
  return Value::of_block(Kind::structure, copy).with_mode(value.mode());
}

Value snapshot_of(Value yield, Heap& heap) { return is_quantity(yield) ? copy_of(cells_of(yield)[0], heap) : yield; }

void store_snapshot(Value* cells, Value value, Span at, Heap& heap) {
  if (!value.is(Kind::structure)) {
    cells[0] = cells[1].is_defined() ? projected(value, mode_in(cells[1]), at, heap) : value;
    return;
  }
  Value const target = cells[0];
  if (is_array(value) &&
      (lower_bound_of(target) != lower_bound_of(value) || upper_bound_of(target) != upper_bound_of(value)))
    undefined(bounds_agree, at,
              fmt::format("an array with the bounds [{}:{}] is stored in one with the bounds [{}:{}]",
                          as_text(lower_bound_of(value)), as_text(upper_bound_of(value)),
                          as_text(lower_bound_of(target)), as_text(upper_bound_of(target))));
  for (std::size_t n = 0; n < components_of(value); ++n)
    store_snapshot(cells_of(component_of(target, n)), value_in(component_of(value, n)), at, heap);
}

}  // namespace

Value new_quantity(Value value, Value mode, Heap& heap) {
  Block* const block = heap.allocate(cells_of_quantity, primal_scope);
  block->cells()[0] = value;
  block->cells()[1] = mode;
  return Value::name(block, 0);
}

void initialize(Value* cells, Value yield, Heap& heap) {
  cells[0] = snapshot_of(yield, heap);
  if (is_quantity(yield)) cells[1] = cells_of(yield)[1];
}

void store(Value quantity, Value yield, Span at, Heap& heap) {
  store_snapshot(cells_of(quantity), snapshot_of(yield, heap), at, heap);
}

Value new_text(bool is_bits, double length, Heap& heap) {
  std::uint32_t const size = as_size(length);
  return Value::of_block(Kind::boxed, heap.allocate(0, primal_scope, size), size).with_mode(is_bits ? 1 : 0);
}

Value new_text(bool is_bits, std::string_view bytes, Heap& heap) {
  Value const text = new_text(is_bits, static_cast<double>(bytes.size()), heap);
  std::ranges::copy(bytes, bytes_of(text));
  return text;
}

Value new_structure(Type const& type, Heap& heap) {
  return Value::of_block(Kind::structure, heap.allocate(type.parts.size() * cells_of_quantity, primal_scope))
      .with_mode(type.number);
}

Value new_array(double lower, double upper, Heap& heap) {
  double const elements = std::max(upper - lower + 1, 0.0);
  Block* const block = heap.allocate(as_size((elements + 1) * cells_of_quantity), primal_scope);
  block->cells()[0] = Value::of_real(lower);
  block->cells()[1] = Value::of_real(upper);
  return Value::of_block(Kind::structure, block);
}

}  // namespace elab::algoln
