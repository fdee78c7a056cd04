// Slices, which take an element or a part of a row (RR 5.3.2.2).
#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/names.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule slice_nil{"a68.slice-nil", "5.3.2.2.a"};
constexpr Rule subscript_bounds{"a68.subscript-bounds", "5.3.2.2.a"};
constexpr Rule trimmer_bounds{"a68.trimmer-bounds", "5.3.2.2.a"};
constexpr Rule revised_bound{"a68.revised-bound-overflow", "5.3.2.2.a"};

// RR 5.3.2.2.a, case A: an integer must lie within its bound pair.
TrimElement subscript_within(Dimension const& pair, std::int64_t i, Span at) {
  if (!pair.holds(i))
    undefined(subscript_bounds, at,
              fmt::format("the subscript {} is outside the bounds {} : {}", i, pair.lower, pair.upper));
  return {.is_integer = true, .l = i};
}

// RR 5.3.2.2.a, case B: a triplet is replaced by (L, U, D).
TrimElement triplet_within(Dimension const& pair, TrimscriptYield const& triplet, Span at, Elaboration& m) {
  // A bound that is absent is that of the pair. Neither may go outside it.
  std::int64_t const l = triplet.l.value_or(pair.lower);
  std::int64_t const u = triplet.u.value_or(pair.upper);
  if (l < pair.lower || u > pair.upper)
    undefined(trimmer_bounds, at,
              fmt::format("the trimmer {} : {} goes outside the bounds {} : {}", l, u, pair.lower, pair.upper));
  // D is what must be taken from L to give the revised lower bound, or 0 if there is none.
  Wide const d = triplet.revised_l ? Wide{l} - *triplet.revised_l : 0;
  if (u - d > m.max_int() || u - d < -m.max_int())
    undefined(revised_bound, at, "the upper bound of the slice would be beyond max int");
  return {false, l, u, d};
}

// RR 5.3.2.2.b: the yield of an indexer
std::vector<TrimscriptYield> yield_of_indexer(checked::Slice const& slice, Environ* e, Elaboration& m) {
  std::vector<TrimscriptYield> yields(slice.trimscripts.size());
  std::vector<IntegralUnit> boundscripts;
  boundscripts.reserve(3 * yields.size());
  for (std::size_t i = 0; i < yields.size(); ++i) {
    checked::Trimscript const& trimscript = slice.trimscripts[i];
    // Case A: a subscript gives an integer.
    yields[i].is_integer = trimscript.is_subscript;
    // Case B: a trimmer gives a triplet, whose revised lower bound is 1 unless one is written.
    // Case C: a revised-lower-bound-option gives one in which all that is not written is absent.
    if (trimscript.is_trimmer) yields[i].revised_l = 1;
    boundscripts.push_back({trimscript.lower, &yields[i].l, trimscript.is_subscript ? "a subscript" : "a bound"});
    boundscripts.push_back({trimscript.upper, &yields[i].u, "a bound"});
    boundscripts.push_back({trimscript.at, &yields[i].revised_l, "a bound"});
  }
  // All the boundscripts are elaborated collaterally.
  find_collaterally(std::move(boundscripts), e, m);
  return yields;
}

}  // namespace

// RR 5.3.2.2.a: the primary yields V and the indexer yields I, collaterally.
Value yield_of_slice(checked::Slice const& slice, Environ* e, Elaboration& m) {
  Value v;
  std::vector<TrimscriptYield> indexer;
  collaterally(
      m, [&] { v = yield_of(slice.primary, e, m); }, [&] { indexer = yield_of_indexer(slice, e, m); });
  return sliced_by(slice, v, indexer, m);
}

// RR 5.3.2.2.a, from there on
Value sliced_by(checked::Slice const& slice, Value v, std::span<TrimscriptYield const> indexer, Elaboration& m) {
  // A name may not be nil. Take the descriptor of V, or of the value that it refers to.
  bool const is_name = slice.primary->mode->is(Head::Kind::reference);
  Descriptor const& row =
      is_name ? descriptor_referred_to(m, not_nil(v, slice_nil, slice.span, "sliced"), slice.span, "sliced")
              : *descriptor_of(defined(v, slice.span, "sliced"));
  // Hold each element of I against its bound pair.
  std::vector<TrimElement> t;
  for (std::size_t i = 0; i < indexer.size(); ++i)
    t.push_back(indexer[i].is_integer
                    ? subscript_within(row.dimensions()[i], *indexer[i].l, slice.trimscripts[i].lower->span)
                    : triplet_within(row.dimensions()[i], indexer[i], slice.span, m));
  // An index selects an element in a value, and a subname in a name.
  if (std::ranges::all_of(t, &TrimElement::is_integer)) {
    std::uint32_t const cell = cell_selected_by(t, row);
    return is_name ? Value::name(row.link, cell) : part_at(m.heap(), row.elements(), cell, row.fields);
  }
  // A trim selects a multiple value in a value, and generates a name from a name.
  Descriptor* const trimmed = selected_by_trim(t, row, m);
  return is_name ? generated_name(m.heap(), trimmed) : row_of(trimmed);
}

}  // namespace elab::algol68
