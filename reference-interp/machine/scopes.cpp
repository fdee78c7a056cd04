// Searches a value for its newest name or routine.
#include "reference-interp/machine/scopes.hpp"

#include "reference-interp/machine/rows.hpp"

namespace elab::machine {
namespace {

// The elements of a row have one mode, so a plain one that is not united speaks for them all.
bool is_of_plain_values(Descriptor const& row) {
  if (row.fields != 0 || row.count() == 0) return false;
  Value const first = row.elements()->cells()[row.first];
  return first.is_defined() && first.kind() < Kind::name && !first.is(Kind::nil) && first.mode() == 0;
}

}  // namespace

Value part_newer_than(Value value, Scope scope) {  // RR 2.1.2.f
  if (value.kind() < Kind::name) return {};
  Block const* const block = value.is(Kind::row) ? descriptor_of(value)->elements() : value.block();
  if (block->scope <= scope) return {};
  if (value.kind() <= Kind::routine) return value;

  Value newest;
  auto const search = [&](std::uint32_t first, std::uint32_t count) {
    for (std::uint32_t cell = first; cell < first + count; ++cell) {
      if (Value const part = part_newer_than(block->cells()[cell], scope); part.is_defined()) {
        newest = part;
        scope = part.block()->scope;
      }
    }
  };
  if (value.is(Kind::structure)) {
    search(0, block->size);
  } else {
    Descriptor const& row = *descriptor_of(value);
    if (is_of_plain_values(row)) return {};
    for_each_element(row, [&](std::uint32_t cell) { search(cell, width_of(row.fields)); });
  }
  return newest;
}

Scope scope_of(Value value) {  // RR 2.1.3.1.i
  Value const part = part_newer_than(value, primal_scope);
  return part.is_defined() ? part.block()->scope : primal_scope;
}

}  // namespace elab::machine
