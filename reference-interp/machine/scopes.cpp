#include "reference-interp/machine/scopes.hpp"

#include "reference-interp/machine/rows.hpp"

namespace elab::machine {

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
    for_each_element(row, [&](std::uint32_t cell) { search(cell, width_of(row.fields)); });
  }
  return newest;
}

Scope scope_of(Value value) {  // RR 2.1.3.1.i
  Value const part = part_newer_than(value, primal_scope);
  return part.is_defined() ? part.block()->scope : primal_scope;
}

}  // namespace elab::machine
