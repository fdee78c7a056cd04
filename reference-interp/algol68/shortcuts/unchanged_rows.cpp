// Saves composing a value with rows in its rows each time that its name is dereferenced, as when a table of strings is
// passed to a routine again and again. The last such value is yielded once more if it is, part for part, what the name
// now refers to. A value never changes and has no identity, so the old one is as good as a new one.
#include <algorithm>
#include <cstring>

#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

bool is_present_value(Value value, Value held);

bool are_present_values(Value const* values, Value const* cells, std::uint32_t count) {
  for (std::uint32_t i = 0; i < count; ++i)
    if (cells[i].is_owned_row() ? !is_present_value(values[i], cells[i])
                                : std::memcmp(values + i, cells + i, sizeof(Value)) != 0)
      return false;
  return true;
}

// `held` is the row of a variable. A value that machine::present_value has made shares its elements, or has them all in
// order in a block of its own.
bool is_present_value(Value value, Value held) {
  Descriptor const& own = *descriptor_of(held);
  if (!value.is(Kind::row) || own.role == Block::Role::undefined_descriptor) return false;
  Descriptor const& row = *descriptor_of(value);
  bool const is_shared = own.link->role == Block::Role::lent && row.link == own.link->link && row.first == own.first;
  for (std::size_t i = 0; i < own.rank; ++i) {
    Dimension const& a = row.dimensions()[i];
    Dimension const& b = own.dimensions()[i];
    if (a.lower != b.lower || a.upper != b.upper || (is_shared && a.stride != b.stride)) return false;
  }
  if (is_shared) return true;
  if (row.link->role != Block::Role::plain) return false;
  std::uint32_t const width = machine::width_of(own.fields);
  Value const* next = row.link->cells();
  bool is_same = true;
  for_each_element(own, [&](std::uint32_t cell) {
    is_same = is_same && are_present_values(next, own.link->cells() + cell, width);
    next += width;
  });
  return is_same;
}

// Whether a value of the mode has a row within a row. A mode can be far larger than its spelling, so the search ends
// after a few parts.
bool has_row_in_row(Mode const* mode, bool is_in_row, int& parts_left) {
  if (!mode->is_stowed() || --parts_left < 0) return false;
  bool const is_row = mode->is(Head::Kind::rows);
  return (is_row && is_in_row) || std::ranges::any_of(mode->parts, [&](Mode const* part) {
           return has_row_in_row(part, is_in_row || is_row, parts_left);
         });
}

}  // namespace

// A value that has a scope is not kept, for it could outlast that.
bool is_worth_keeping(Mode const* mode) {
  int parts_left = 100;
  return !mode->has_scope && has_row_in_row(mode, false, parts_left);
}

Value referred_again(Value n, machine::Fields fields, Value& last, Shortcuts& m) {
  bool const is_unchanged =
      last.is_defined() && (fields == 0 ? is_present_value(last, cell_of(n))
                                        : are_present_values(last.block()->cells(), &cell_of(n), fields));
  return is_unchanged ? last : last = referred_stowed(m.heap(), n, fields, machine::Recall::when_needed);
}

}  // namespace elab::algol68::shortcuts
