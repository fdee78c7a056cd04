// Reads and writes the cells that a name refers to, with the rows that those own.
#include "reference-interp/machine/names.hpp"

#include <algorithm>
#include <cstring>
#include <vector>

namespace elab::machine {
namespace {

using Role = Block::Role;

// A loan costs a copy of the whole block when it is recalled, so a small part of a block is copied at once.
constexpr std::size_t least_share_lent = 4;

bool owns_a_row(Value const* cells, Fields fields) {
  return std::any_of(cells, cells + width_of(fields), [](Value cell) { return cell.is_owned_row(); });
}

void copy_present_values(Heap& heap, Value* copy, Value const* cells, std::uint32_t count, Recall recall) {
  for (std::uint32_t i = 0; i < count; ++i)
    copy[i] = cells[i].is_owned_row() ? present_value(heap, *descriptor_of(cells[i]), recall) : cells[i];
}

// A flexible row that is about to be assigned to serves only as a ghost, and need not be copied.
enum class Flexible : std::uint8_t { copied, shared };

Descriptor* row_of_variants(Heap& heap, std::span<Dimension const> bounds, Fields fields, Value const* element,
                            Scope scope, std::uint32_t origin, Flexible flexible);

Value variant_of(Heap& heap, Value original, Scope scope, std::uint32_t origin, Flexible flexible) {
  if (!original.is_owned_row()) return Value::undefined();
  if (original.is(Kind::flexible_row) && flexible == Flexible::shared) return original;
  Descriptor const& row = *descriptor_of(original);
  return Value::of_block(original.kind(), row_of_variants(heap, row.dimensions(), row.fields,
                                                          row.link->cells() + row.first, scope, origin, flexible));
}

Descriptor* row_of_variants(Heap& heap, std::span<Dimension const> bounds, Fields fields, Value const* element,
                            Scope scope, std::uint32_t origin, Flexible flexible) {
  Descriptor* const row = new_row(heap, bounds, fields, scope);
  Block* const elements = row->link;
  elements->origin = origin;
  if (!owns_a_row(element, fields)) {
    elements->role = Role::lendable;
    std::fill_n(elements->cells(), elements->size, Value::undefined());
    return row;
  }
  for (std::uint32_t cell = 0; cell < elements->size; ++cell)
    elements->cells()[cell] = variant_of(heap, element[cell % width_of(fields)], scope, origin, flexible);
  return row;
}

Misfit assign_cell(Heap& heap, Value& cell, Value value);

// `source` is null for an undefined value.
Misfit assign_cells(Heap& heap, Value* cells, Value const* source, std::uint32_t count) {
  for (std::uint32_t i = 0; i < count; ++i) {
    Value const part = source != nullptr ? source[i] : Value::undefined();
    if (!cells[i].is_owned_row()) {
      cells[i] = part;
    } else if (Misfit const misfit = assign_cell(heap, cells[i], part)) {
      return misfit;
    }
  }
  return {};
}

// The elements of a row, none of which owns a row, are copied in order into cells that lie together.
void copy_elements(Value* next, Descriptor const& row, Block const* elements) {
  std::uint32_t const width = width_of(row.fields);
  Value const* const cells = elements->cells();
  if (row.rank == 1 && row.dimensions()[0].stride == width) {
    std::copy_n(cells + row.first, row.dimensions()[0].extent() * width, next);
  } else {
    for_each_element(row, [&next, cells, width](std::uint32_t cell) {
      if (width == 1) {
        *next++ = cells[cell];
      } else {
        next = std::copy_n(cells + cell, width, next);
      }
    });
  }
}

// Each element of `value` is assigned to the subname with the same index. The bounds are identical and not flat.
Misfit assign_elements(Heap& heap, Value* cells, std::span<Dimension const> to, Value const* source,
                       std::span<Dimension const> from, std::uint32_t width) {
  if (to.size() == 1 && to.front().stride == width && from.front().stride == width && !owns_a_row(cells, width)) {
    std::memmove(cells, source, to.front().extent() * width * sizeof(Value));
    return {};
  }
  for (std::size_t n = to.front().extent(); n != 0; --n) {
    Misfit const misfit = to.size() == 1 ? assign_cells(heap, cells, source, width)
                                         : assign_elements(heap, cells, to.subspan(1), source, from.subspan(1), width);
    if (misfit) return misfit;
    cells += to.front().stride;
    source += from.front().stride;
  }
  return {};
}

void set_aside_cells(Heap& heap, Block* block, std::uint32_t first, std::uint32_t count) {
  for (std::uint32_t i = 0; i < count && block->role == Role::lent; ++i) set_aside(heap, block, first + i);
}

// The value might have any bounds and any elements, so these are tried on the ghost element.
Misfit assign_undefined_row(Heap& heap, Value& cell) {
  Descriptor const& old = *descriptor_of(cell);
  if (cell.is(Kind::fixed_row)) return {&old, nullptr};
  std::vector<Dimension> const flat(old.rank, {1, 0, 0});
  Descriptor* const row =
      row_of_variants(heap, flat, old.fields, old.link->cells(), old.link->scope, old.link->origin, Flexible::shared);
  if (Misfit const misfit = assign_cells(heap, row->link->cells(), nullptr, width_of(row->fields))) return misfit;
  row->role = Role::undefined_descriptor;
  cell = Value::of_block(Kind::flexible_row, row);
  return {};
}

// `cell` has a fixed or a flexible row.
Misfit assign_cell(Heap& heap, Value& cell, Value value) {
  if (!value.is_defined()) return assign_undefined_row(heap, cell);
  Descriptor* row = descriptor_of(cell);
  Descriptor const& source = *descriptor_of(value);
  std::uint32_t const width = width_of(row->fields);
  if (cell.is(Kind::flexible_row) && !owns_a_row(row->link->cells(), row->fields)) {
    Descriptor* const copy = new_row(heap, source.dimensions(), row->fields, row->link->scope);
    copy->link->origin = row->link->origin;
    copy->link->role = Role::lendable;
    copy_elements(copy->link->cells(), source, source.elements());
    cell = Value::of_block(Kind::flexible_row, copy);
    return {};
  }
  if (cell.is(Kind::flexible_row)) {
    row = row_of_variants(heap, source.dimensions(), row->fields, row->link->cells(), row->link->scope,
                          row->link->origin, Flexible::shared);
    cell = Value::of_block(Kind::flexible_row, row);
  } else if (!have_identical_bounds(*row, source)) {
    return {row, &source};
  }
  if (row->is_flat()) return {};
  if (row->link->role == Role::lent && row->count() * width * least_share_lent >= row->link->size)
    recall_loan(heap, row->link);
  if (row->link->role == Role::lent)
    for_each_element(*row, [&](std::uint32_t first) { set_aside_cells(heap, row->link, first, width); });
  return assign_elements(heap, row->link->cells() + row->first, row->dimensions(),
                         source.elements()->cells() + source.first, source.dimensions(), width);
}

}  // namespace

Value generated_name(Heap& heap, Descriptor* descriptor) {
  Block* const holder = heap.allocate(1, descriptor->link->scope);
  holder->origin = descriptor->link->is_environ() ? 0 : descriptor->link->origin;
  holder->cells()[0] = Value::of_block(Kind::fixed_row, descriptor);
  return Value::name(holder, 0);
}

Value present_value(Heap& heap, Descriptor const& descriptor, Recall recall) {
  if (descriptor.role == Role::undefined_descriptor) return Value::undefined();
  Block* const elements = descriptor.link;
  std::uint32_t const width = width_of(descriptor.fields);
  bool const lendable = elements->role == Role::lendable || elements->role == Role::lent;
  if (lendable && descriptor.count() * width * least_share_lent >= elements->size) {
    Descriptor* const shared = copy_descriptor(heap, descriptor);
    shared->link = loan_of(heap, elements, recall);
    return row_of(shared);
  }
  Descriptor* const copy = new_row(heap, descriptor.dimensions(), descriptor.fields, elements->scope);
  Value* next = copy->link->cells();
  if (lendable) return copy_elements(next, descriptor, elements), row_of(copy);
  for_each_element(descriptor, [&](std::uint32_t cell) {
    copy_present_values(heap, next, elements->cells() + cell, width, recall);
    next += width;
  });
  return row_of(copy);
}

Value referred_stowed(Heap& heap, Value name, Fields fields, Recall recall) {
  if (fields == 0) return present_value(heap, *descriptor_of(cell_of(name)), recall);
  Block* const structure = heap.allocate(fields, name.block()->scope);
  copy_present_values(heap, structure->cells(), &cell_of(name), fields, recall);
  return Value::of_block(Kind::structure, structure);
}

void give_subnames(Value name, Kind kind, Descriptor* row) {
  if (!owns_a_row(row->link->cells(), row->fields)) row->link->role = Role::lendable;
  cell_of(name) = Value::of_block(kind, row);
}

Misfit assign(Heap& heap, Value name, Value value, Fields fields) {
  set_aside_cells(heap, name.block(), name.index(), width_of(fields));
  if (fields == 0) return assign_cells(heap, &cell_of(name), &value, 1);
  return assign_cells(heap, &cell_of(name), value.is_defined() ? value.block()->cells() : nullptr, fields);
}

// No value shares the cells past a variable's last element, so these are written without recalling a loan.
Value* extend(Heap& heap, Value name, std::size_t count, bool renews_subnames) {
  Descriptor* const row = descriptor_of(cell_of(name));
  std::size_t const old_count = row->dimensions()[0].extent();
  std::size_t const total = old_count + count;
  if (renews_subnames || total > row->link->size) {
    Block* const roomier = heap.allocate(total + total / 2 + 1, row->link->scope);
    roomier->role = Role::lendable;
    roomier->origin = row->link->origin;
    std::copy_n(row->link->cells(), old_count, roomier->cells());
    row->link = roomier;
  }
  row->dimensions()[0] = {1, static_cast<std::int64_t>(total), 1};
  return row->link->cells() + old_count;
}

void append(Heap& heap, Value name, Descriptor const& more) {
  Value* next = extend(heap, name, more.count(), false);
  Value const* const source = more.elements()->cells();
  for_each_element(more, [&](std::uint32_t cell) { *next++ = source[cell]; });
}

void make_variant(Heap& heap, std::span<Value> variant, Value const* original, Scope scope, std::uint32_t origin) {
  for (Value& cell : variant) cell = variant_of(heap, *original++, scope, origin, Flexible::copied);
}

Value new_owned_row(Heap& heap, std::span<Dimension const> bounds, Fields fields, Value const* element, Scope scope,
                    std::uint32_t origin) {
  return Value::of_block(Kind::fixed_row,
                         row_of_variants(heap, bounds, fields, element, scope, origin, Flexible::copied));
}

}  // namespace elab::machine
