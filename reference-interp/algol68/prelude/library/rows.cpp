// The extensions "elems" and "pseudo-operators". The last operand is the row; the first of two is an integer.
#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68::library {
namespace {

using machine::Descriptor;
using machine::Dimension;

constexpr Rule no_such_diagonal{"a68.no-such-diagonal", "10.1.2.c"};

std::size_t last(Calling const& c) { return c.standard.mode->parameter_count() - 1; }

std::int64_t integer_or(Calling const& c, std::int64_t otherwise) {
  return last(c) == 0 ? otherwise : parameter(c, 0).integer();
}

Descriptor const& row_in(Calling const& c) {
  Mode const* const mode = c.standard.mode->parts[last(c)];
  if (!mode->is(Head::Kind::reference)) return *machine::descriptor_of(parameter(c, last(c)));
  defined(dereference(c.m, c[last(c)], mode->tail(), c.at), c.at, "an operand");
  return *machine::descriptor_of(machine::cell_of(c[last(c)]));
}

// As a slice does, it yields a name of the same elements if its operand is a name.
Value rearranged(Calling const& c, Descriptor const& row, std::initializer_list<Dimension> dimensions,
                 std::size_t offset = 0) {
  Descriptor* const part = machine::new_descriptor(c.m.heap(), dimensions.size(), row.link,
                                                   row.first + static_cast<std::uint32_t>(offset), row.fields);
  std::ranges::copy(dimensions, part->dimensions().begin());
  bool const is_name = c.standard.mode->tail()->is(Head::Kind::reference);
  return is_name ? machine::generated_name(c.m.heap(), part) : machine::row_of(part);
}

Value transpose(Calling const& c) {
  Descriptor const& row = row_in(c);
  return rearranged(c, row, {row.dimensions()[1], row.dimensions()[0]});
}

// The diagonal k starts k places to the right of the first element, or -k places below it.
Value diagonal(Calling const& c) {
  Descriptor const& row = row_in(c);
  Dimension const down = row.dimensions()[0];
  Dimension const across = row.dimensions()[1];
  std::int64_t const k = integer_or(c, 0);
  auto const distance = static_cast<std::size_t>(std::abs(k));
  if (down.extent() != across.extent() || distance >= down.extent())
    undefined(no_such_diagonal, c.at,
              fmt::format("a row with the bounds {} is not a square with a diagonal {}", bounds_as_text(row), k));
  return rearranged(c, row, {{1, static_cast<std::int64_t>(down.extent() - distance), down.stride + across.stride}},
                    distance * static_cast<std::size_t>(k > 0 ? across.stride : down.stride));
}

template <bool is_column>
Value matrix(Calling const& c) {
  Descriptor const& row = row_in(c);
  Dimension const only{integer_or(c, 1), integer_or(c, 1), 0};
  Dimension const along{1, static_cast<std::int64_t>(row.count()), row.dimensions()[0].stride};
  return is_column ? rearranged(c, row, {along, only}) : rearranged(c, row, {only, along});
}

Value elems(Calling const& c) {
  Value const row = parameter(c, last(c));
  Operand const n{Value::of_integer(integer_or(c, 1)), c.m.program().modes.integral()};
  Operand const rows{row, c.standard.mode->parts[last(c)]};
  auto const bound_as = [&](Operation which) { return integer_in(on_operands(c.m, c.at, which, n, rows)); };
  mpz_class const count = bound_as(Operation::upb) - bound_as(Operation::lwb) + 1;
  return integer_within_range({c.m, 0, c.at}, count < 0 ? 0 : count);
}

constexpr PseudoComment rows_table[] = {
    {"transpose", transpose},     {"diagonal", diagonal}, {"one row", matrix<false>},
    {"one column", matrix<true>}, {"elems", elems},
};

}  // namespace

std::span<PseudoComment const> rows() { return rows_table; }

}  // namespace elab::algol68::library
