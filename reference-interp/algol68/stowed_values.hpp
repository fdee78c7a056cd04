// Structured and multiple values: making them, and selecting in them (RR 2.1.3.3, 2.1.3.4).
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "reference-interp/algol68/elaboration.hpp"
#include "reference-interp/machine/rows.hpp"

namespace elab::algol68 {

// One field of a structured mode. The fields of a value, or of a name, lie one after another in its cells.
struct Field {
  std::size_t place;
  std::uint32_t offset;
  Mode const* mode;
};
std::vector<Field> fields_of(Mode const* structure);

// No value of the mode is newer in scope than this.
inline Scope newest_scope_of(Mode const* mode) { return mode->has_scope ? machine::any_scope : machine::primal_scope; }

// RR 2.1.3.3.a: the structured value that has `value_of(field)` for each field.
template <class ValueOf>
Value structured_value(Mode const* mode, Elaboration& m, ValueOf value_of) {
  machine::Block* const structure = m.heap().allocate(mode->fields, newest_scope_of(mode));
  for (Field const& field : fields_of(mode))
    lay_out(structure->cells() + field.offset, value_of(field), field.mode->fields);
  return Value::of_block(machine::Kind::structure, structure);
}

// RR 2.1.3.4.c: a row that is flat still has one element, the ghost.
inline std::size_t elements_or_ghost(machine::Descriptor const& row) { return row.is_flat() ? 1 : row.count(); }

// RR 2.1.3.4.a: the multiple value with these bounds that has `value_of(n)` as its `n`th element, from 0.
template <class ValueOf>
Value multiple_value(std::span<machine::Dimension const> bounds, Mode const* mode, Elaboration& m, ValueOf value_of) {
  machine::Descriptor* const row = new_row(m.heap(), bounds, mode->tail()->fields, newest_scope_of(mode));
  for (std::size_t n = 0, count = elements_or_ghost(*row); n < count; ++n)
    lay_out(row->link->cells() + row->cell_of_element(n), value_of(n), row->fields);
  return row_of(row);
}

// RR 2.1.3.3.a. Any field of an undefined value is undefined.
Value field_of(Value structure, Field field, Elaboration& m);
// The `n`th element in order, from 0, or the ghost.
Value element_of(Value row, std::size_t n, Elaboration& m);

// RR 2.1.3.4.h: one element of an index or a trim, which is the integer `l` or the triplet (l, u, d).
__extension__ using Wide = __int128;
struct TrimElement {
  bool is_integer;
  std::int64_t l;
  std::int64_t u;
  Wide d;  // the difference of two bounds
};
// The cell of the element that an index selects, or of the first that a trim does.
std::uint32_t cell_selected_by(std::span<TrimElement const> index, machine::Descriptor const& v);

// These serve for names as well: see names.hpp. Each gives a descriptor of the same elements as V has.
machine::Descriptor* selected_by_trim(std::span<TrimElement const> t, machine::Descriptor const& v, Elaboration& m);
machine::Descriptor* selected_by_tag(Field field, machine::Descriptor const& v, Elaboration& m);

}  // namespace elab::algol68
