// Collateral and parallel clauses, and the displays that make stowed values (RR 3.3.2).
#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/stowed_values.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule display_bounds{"a68.display-bounds", "3.3.2.b"};

// RR 3.3.2.a: a void-collateral-clause or void-parallel-clause
Value elaborate_void_clause(checked::CollateralClause const& clause, Environ* e, Elaboration& m) {
  // The units are elaborated collaterally. Those of a parallel-clause are processes (10.2.4).
  auto const elaborate_unit = [&](std::size_t i) { yield_of(clause.units[i], e, m); };
  if (clause.parallel) {
    m.in_parallel(clause.units.size(), elaborate_unit);
  } else {
    m.collaterally(clause.units.size(), elaborate_unit);
  }
  return Value::empty();
}

// RR 3.3.2.b, case C
Value joined_rows(checked::CollateralClause const& clause, std::span<Value const> v, Elaboration& m) {
  // The descriptors of the yields must be identical.
  for (std::size_t i = 0; i < v.size(); ++i) {
    Descriptor const& row = *descriptor_of(defined(v[i], clause.units[i]->span, "a row of a display"));
    if (!have_identical_bounds(row, *descriptor_of(v[0])))
      undefined(display_bounds, clause.units[i]->span,
                fmt::format("this row has the bounds {}, but the first of the display has {}", bounds_as_text(row),
                            bounds_as_text(*descriptor_of(v[0]))));
  }
  // W has the bound pair (1, m) before theirs, and the elements of each in turn.
  Descriptor const& first = *descriptor_of(v[0]);
  std::vector<Dimension> bounds{{1, std::ssize(v)}};
  for (Dimension const& pair : first.dimensions()) bounds.push_back(pair);
  std::size_t const each = std::max<std::size_t>(first.count(), 1);
  return multiple_value(bounds, clause.mode, m, [&](std::size_t n) { return element_of(v[n / each], n % each, m); });
}

// RR 3.3.2.b: the yield of a display
Value yield_of_display(checked::CollateralClause const& clause, Environ* e, Elaboration& m) {
  // A vacuum has only the bound pairs (1, 0), and a ghost element that does not matter.
  if (clause.units.empty()) {
    std::vector<Dimension> const flat(static_cast<std::size_t>(clause.mode->rank), {1, 0});
    return multiple_value(flat, clause.mode, m, [](std::size_t /*ghost*/) { return Value::undefined(); });
  }
  // Otherwise the units are elaborated collaterally.
  std::span<Value const> const v = yields_of(clause.units, e, m);
  // Case A: their yields are the fields of a structured value.
  if (clause.mode->is(Head::Kind::structure))
    return structured_value(clause.mode, m, [&](Field f) { return v[f.place]; });
  // Case B: they are the elements of a row, with the bounds 1 and m.
  Dimension const bounds[] = {{1, std::ssize(v)}};
  if (clause.mode->rank == 1) return multiple_value(bounds, clause.mode, m, [&](std::size_t n) { return v[n]; });
  // Case C: they are rows themselves.
  return joined_rows(clause, v, m);
}

}  // namespace

Value yield_of_collateral_clause(checked::CollateralClause const& clause, Environ* e, Elaboration& m) {
  return clause.mode->is_stowed() ? yield_of_display(clause, e, m) : elaborate_void_clause(clause, e, m);
}

}  // namespace elab::algol68
