#include <fmt/core.h>

#include <optional>

#include "reference-interp/algol68/constructs.hpp"

// RR 5.3: units associated with stowed values.
namespace elab::algol68 {
namespace {

constexpr Rule select_nil{"a68.select-nil", "5.3.1.2"};
constexpr Rule slice_nil{"a68.slice-nil", "5.3.2.2.a"};
constexpr Rule subscript_bounds{"a68.subscript-bounds", "5.3.2.2.a"};
constexpr Rule trimmer_bounds{"a68.trimmer-bounds", "5.3.2.2.a"};
constexpr Rule revised_bound{"a68.revised-bound-overflow", "5.3.2.2.a"};

// The descriptor of a multiple value, or of the value that a name refers to.
template <bool from_name>
Descriptor const& descriptor_in(Value whole, Rule const& not_a_nil, Span at, std::string_view use) {
  if (!from_name) return *descriptor_of(defined(whole, at, use));
  Descriptor const& row = *descriptor_of(cell_of(not_nil(whole, not_a_nil, at, use)));
  if (row.role == Block::Role::undefined_descriptor) [[unlikely]]
    undefined_value(at, use);
  return row;
}

// A flexible name may be given another descriptor meanwhile.
template <bool from_name>
void before_selecting(Value whole, Span at, Elaboration& m) {
  if (from_name && whole.is(Kind::name)) m.before(machine::Action::Kind::selection, whole, 0, at);
}

// RR 2.1.3.4.i to l: the value selected in, or the name generated from, what `descriptor` is a part of.
template <bool from_name>
Value selected_or_generated(Descriptor* descriptor, Elaboration& m) {
  return from_name ? generated_name(m.heap(), descriptor) : row_of(descriptor);
}

// RR 5.3.1.2
Value yield_of_field(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& selection = unit.as<checked::Selection>();
  Value const structure = yield_of(selection.secondary, e, m);
  if (!structure.is_defined()) return Value::undefined();
  return part_at(m.heap(), structure.block(), selection.offset, selection.fields);
}

inline Value yield_of_subname(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& selection = unit.as<checked::Selection>();
  return subname(not_nil(yield_of(selection.secondary, e, m), select_nil, unit.span, "selected from"),
                 selection.offset);
}

template <bool from_name>
Value yield_of_multiple_selection(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& selection = unit.as<checked::Selection>();
  Value const whole = yield_of(selection.secondary, e, m);
  if (!from_name && !whole.is_defined()) return Value::undefined();
  before_selecting<from_name>(whole, unit.span, m);
  Descriptor* const fields =
      copy_descriptor(m.heap(), descriptor_in<from_name>(whole, select_nil, unit.span, "selected from"));
  fields->first += selection.offset;
  fields->fields = selection.fields;
  return selected_or_generated<from_name>(fields, m);
}

[[noreturn]] void subscript_outside(std::int64_t i, Dimension const& dimension, Span at) {
  undefined(subscript_bounds, at,
            fmt::format("the subscript {} is outside the bounds {} : {}", i, dimension.lower, dimension.upper));
}

// RR 5.3.2.2.a, case A: how far on the element is.
inline std::size_t subscripted(Dimension const& dimension, std::int64_t i, checked::Trimscript const& subscript) {
  if (!dimension.holds(i)) [[unlikely]]
    subscript_outside(i, dimension, subscript.lower->span);
  return dimension.offset_of(i);
}

// RR 5.3.2.2.a, once the yields are known and all are subscripts
template <bool from_name>
[[gnu::always_inline]] inline Value element_at(checked::Slice const& slice, Value whole, std::int64_t const* index,
                                               std::size_t rank, Elaboration& m) {
  Descriptor const& row = descriptor_in<from_name>(whole, slice_nil, slice.span, "sliced");
  std::size_t cell = row.first;
  for (std::size_t i = 0; i < rank; ++i) cell += subscripted(row.dimensions()[i], index[i], slice.trimscripts[i]);
  if (from_name) return Value::name(row.link, static_cast<std::uint32_t>(cell));
  return part_at(m.heap(), row.elements(), static_cast<std::uint32_t>(cell), row.fields);
}

// RR 5.3.2.2.a, where all are subscripts
template <bool from_name>
Value yield_of_any_element(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& slice = unit.as<checked::Slice>();
  std::size_t const rank = slice.trimscripts.size();
  auto* const index = static_cast<std::int64_t*>(alloca(rank * sizeof(std::int64_t)));
  Value whole;
  m.collaterally(1 + rank, [&slice, &whole, index, e, &m](std::size_t i) {
    if (i == 0) whole = yield_of(slice.primary, e, m);
    if (i != 0) index[i - 1] = integer_yield(slice.trimscripts[i - 1].lower, e, m, "a subscript");
  });
  before_selecting<from_name>(whole, unit.span, m);
  return element_at<from_name>(slice, whole, index, rank, m);
}

// The same, for a known number of them.
template <bool from_name, std::size_t rank>
inline Value yield_of_element(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& slice = unit.as<checked::Slice>();
  std::int64_t index[rank];
  Value const whole = yield_of(slice.primary, e, m);
  for (std::size_t i = 0; i < rank; ++i) index[i] = integer_yield(slice.trimscripts[i].lower, e, m, "a subscript");
  return element_at<from_name>(slice, whole, index, rank, m);
}

// A subscript is held as `lower`.
struct Triplet {
  std::optional<std::int64_t> lower;
  std::optional<std::int64_t> upper;
  std::optional<std::int64_t> at;
};

// RR 5.3.2.2.b
void find_yield(checked::Trimscript const& trimscript, Triplet& triplet, Environ* e, Elaboration& m) {
  new (&triplet) Triplet;
  if (trimscript.is_trimmer) triplet.at = 1;
  m.collaterally(trimscript.at != nullptr ? 3 : 2, [&trimscript, &triplet, e, &m](std::size_t i) {
    if (i == 0 && trimscript.lower != nullptr)
      triplet.lower = integer_yield(trimscript.lower, e, m, "a subscript or bound");
    if (i == 1 && trimscript.upper != nullptr) triplet.upper = integer_yield(trimscript.upper, e, m, "a bound");
    if (i == 2) triplet.at = integer_yield(trimscript.at, e, m, "a bound");
  });
}

// RR 5.3.2.2.a, case B
Dimension trimmed(Dimension const& dimension, Triplet const& triplet, Span at, Elaboration& m) {
  std::int64_t const lower = triplet.lower.value_or(dimension.lower);
  std::int64_t const upper = triplet.upper.value_or(dimension.upper);
  if (lower < dimension.lower || upper > dimension.upper)
    undefined(trimmer_bounds, at,
              fmt::format("the trimmer {} : {} goes outside the bounds {} : {}", lower, upper, dimension.lower,
                          dimension.upper));
  std::int64_t const revised_lower = triplet.at.value_or(lower);
  __extension__ using Wide = __int128;
  Wide const revised_upper = Wide{upper} - lower + revised_lower;
  if (revised_upper > m.max_int() || revised_upper < -m.max_int())
    undefined(revised_bound, at, "the upper bound of the slice would be beyond max int");
  return {revised_lower, static_cast<std::int64_t>(revised_upper), dimension.stride};
}

// RR 5.3.2.2.a, for a trim
template <bool from_name>
Value yield_of_trim(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& slice = unit.as<checked::Slice>();
  std::size_t const rank = slice.trimscripts.size();
  auto* const trim = static_cast<Triplet*>(alloca(rank * sizeof(Triplet)));
  Value whole;
  m.collaterally(1 + rank, [&slice, &whole, trim, e, &m](std::size_t i) {
    if (i == 0) whole = yield_of(slice.primary, e, m);
    if (i != 0) find_yield(slice.trimscripts[i - 1], trim[i - 1], e, m);
  });
  before_selecting<from_name>(whole, unit.span, m);
  Descriptor const& row = descriptor_in<from_name>(whole, slice_nil, unit.span, "sliced");
  Descriptor* const part = new_descriptor(m.heap(), slice.rank, row.link, row.first, row.fields);
  Dimension* next = part->dimensions().data();
  std::size_t offset = 0;
  for (std::size_t i = 0; i < rank; ++i) {
    Dimension const& dimension = row.dimensions()[i];
    std::int64_t const lower = trim[i].lower.value_or(dimension.lower);
    if (slice.trimscripts[i].is_subscript) {
      offset += subscripted(dimension, lower, slice.trimscripts[i]);
    } else {
      *next++ = trimmed(dimension, trim[i], unit.span, m);
      offset += dimension.offset_of(lower);
    }
  }
  if (!part->is_flat()) part->first += static_cast<std::uint32_t>(offset);
  return selected_or_generated<from_name>(part, m);
}

template <bool from_name>
Elaborator for_slice_of(checked::Slice const& slice, Elaboration const& m) {
  if (slice.rank != 0) return yield_of_trim<from_name>;
  if (m.is_watched() || slice.trimscripts.size() > 2) return yield_of_any_element<from_name>;
  return slice.trimscripts.size() == 1 ? yield_of_element<from_name, 1> : yield_of_element<from_name, 2>;
}

// RR 6.2.2, for a subname, which is never nil.
template <Elaborator yield_of_name>
Value dereferenced(checked::Unit const& unit, Environ* e, Elaboration& m) {
  return cell_of(yield_of_name(*unit.as<checked::Coercion>().unit, e, m));
}

}  // namespace

Elaborator for_selection(checked::Selection const& selection) {
  if (!selection.multiple) return selection.from_name ? yield_of_subname : yield_of_field;
  return selection.from_name ? yield_of_multiple_selection<true> : yield_of_multiple_selection<false>;
}

Elaborator for_slice(checked::Slice const& slice, Elaboration const& m) {
  return slice.from_name ? for_slice_of<true>(slice, m) : for_slice_of<false>(slice, m);
}

Elaborator for_dereferenced_selection(checked::Selection const& selection) {
  return selection.from_name ? dereferenced<yield_of_subname> : nullptr;
}

Elaborator for_dereferenced_slice(checked::Slice const& slice) {
  if (!slice.from_name || slice.trimscripts.size() > 2) return nullptr;
  return slice.trimscripts.size() == 1 ? dereferenced<yield_of_element<true, 1>>
                                       : dereferenced<yield_of_element<true, 2>>;
}

}  // namespace elab::algol68
