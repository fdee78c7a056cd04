// Saves calling the routines of the operators that programs spend their time in. The host works on operands that are
// defined and fit a word, where it has the profile's numbers. Whatever has no such result in range goes to the prelude.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iterator>
#include <limits>
#include <string_view>
#include <vector>

#include "reference-interp/algol68/prelude/operation.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

constexpr Value declined = Value::undefined();
constexpr std::int64_t last_in_ascii = 127;
constexpr int bits_in_word = std::numeric_limits<std::uint64_t>::digits;

// What a word can hold of the values of one size.
struct Word {
  std::int64_t max_int;
  int bits_width;  // zero if it has more bits than a word

  [[nodiscard]] std::uint64_t all_bits() const { return ~std::uint64_t{0} >> (bits_in_word - bits_width); }
  [[nodiscard]] Value integer(std::int64_t i) const {
    return i > max_int || i < -max_int ? declined : Value::of_integer(i);
  }
};

Word word_of(int size, Elaboration& m) {
  Size const& of_size = size_of(m, size);
  return {of_size.max_int.fits_slong_p() ? of_size.max_int.get_si() : std::numeric_limits<std::int64_t>::max(),
          of_size.bits_width <= bits_in_word ? of_size.bits_width : 0};
}

// Most processors divide 32 bits far more quickly than 64.
[[gnu::always_inline]] inline Value divided(Operation operation, std::int64_t a, std::int64_t b) {
  if (b == 0 || b == -1) return declined;  // in two's complement, -1 can make a quotient overflow
  if ((static_cast<std::uint64_t>(a | b) >> 32U) == 0) {
    auto const x = static_cast<std::uint32_t>(a);
    auto const y = static_cast<std::uint32_t>(b);
    return Value::of_integer(operation == Operation::over ? x / y : x % y);
  }
  if (operation == Operation::over) return Value::of_integer(a / b);
  return Value::of_integer(a % b >= 0 ? a % b : b > 0 ? a % b + b : a % b - b);
}

Value power(std::int64_t a, std::int64_t b, Word word) {
  if (b < 0 || b >= bits_in_word) return declined;
  std::int64_t product = 1;
  for (; b > 0; --b)
    if (__builtin_mul_overflow(product, a, &product)) return declined;
  return word.integer(product);
}

[[gnu::always_inline]] inline Value integers(Operation operation, std::int64_t a, std::int64_t b, Word word) {
  if (is_relation(operation)) return related(operation, a, b);
  std::int64_t result = 0;
  bool overflows = false;
  switch (operation) {
    case Operation::plus: overflows = __builtin_add_overflow(a, b, &result); break;
    case Operation::minus: overflows = __builtin_sub_overflow(a, b, &result); break;
    case Operation::times: overflows = __builtin_mul_overflow(a, b, &result); break;
    case Operation::power: return power(a, b, word);
    case Operation::and_: return Value::of_boolean(a != 0 && b != 0);
    case Operation::or_: return Value::of_boolean(a != 0 || b != 0);
    default: return divided(operation, a, b);
  }
  return overflows ? declined : word.integer(result);
}

[[gnu::always_inline]] inline Value reals(Operation operation, double a, double b) {
  if (is_relation(operation)) return related(operation, a, b);
  double const result = operation == Operation::plus    ? a + b
                        : operation == Operation::minus ? a - b
                        : operation == Operation::times ? a * b
                                                        : a / b;
  return std::isfinite(result) ? Value::of_real(result) : declined;
}

// One operand may be an integer. The first element of bits is the most significant.
[[gnu::always_inline]] inline Value bits(Operation operation, Value a, Value b, Word word) {
  bool const is_short_shift = b.integer() >= 0 && b.integer() < word.bits_width;
  switch (operation) {
    case Operation::and_: return Value::of_bits(a.bits() & b.bits());
    case Operation::or_: return Value::of_bits(a.bits() | b.bits());
    case Operation::shl: return is_short_shift ? Value::of_bits((a.bits() << b.bits()) & word.all_bits()) : declined;
    case Operation::shr: return is_short_shift ? Value::of_bits(a.bits() >> b.bits()) : declined;
    case Operation::elem:
      if (a.integer() < 1 || a.integer() > word.bits_width) return declined;
      return Value::of_boolean(((b.bits() >> (word.bits_width - a.integer())) & 1U) != 0);
    default: return related(operation, a.bits(), b.bits());
  }
}

// Characters after the first that differ are not inspected.
Value strings(Operation relation, Descriptor const& a, Descriptor const& b) {
  Dimension const of_a = a.dimensions()[0];
  Dimension const of_b = b.dimensions()[0];
  Value const* x = a.elements()->cells() + a.first;
  Value const* y = b.elements()->cells() + b.first;
  for (std::int64_t i = 0, n = static_cast<std::int64_t>(std::min(of_a.extent(), of_b.extent())); i < n; ++i) {
    Value const p = x[i * of_a.stride];
    Value const q = y[i * of_b.stride];
    if (!p.is_defined() || !q.is_defined()) return declined;
    if (p.integer() != q.integer()) return related(relation, p.integer(), q.integer());
  }
  return related(relation, of_a.extent(), of_b.extent());
}

[[gnu::always_inline]] inline Value bound_of(Operation operation, std::int64_t n, Descriptor const& row) {
  if (n < 1 || n > row.rank) return declined;
  Dimension const& pair = row.dimensions()[static_cast<std::size_t>(n - 1)];
  return Value::of_integer(operation == Operation::lwb ? pair.lower : pair.upper);
}

template <Kind kind>
double as_real(Value a) {
  return kind == Kind::real ? a.real() : static_cast<double>(a.integer());
}

// Truth values and characters are held as integers are.
template <Operation operation, Kind left, Kind right>
[[gnu::always_inline]] inline Value attempt(Value a, Value b, Word word) {
  if (!a.is(left) || !b.is(right)) [[unlikely]]
    return declined;
  if constexpr (left == Kind::real || right == Kind::real || operation == Operation::divide)
    return reals(operation, as_real<left>(a), as_real<right>(b));
  else if constexpr (left == Kind::bits || right == Kind::bits)
    return bits(operation, a, b, word);
  else if constexpr (left == Kind::row)
    return strings(operation, *descriptor_of(a), *descriptor_of(b));
  else if constexpr (right == Kind::row)
    return bound_of(operation, a.integer(), *descriptor_of(b));
  else
    return integers(operation, a.integer(), b.integer(), word);
}

[[gnu::always_inline]] inline Value integer_near(double whole, Word word) {
  return std::abs(whole) < static_cast<double>(word.max_int) ? Value::of_integer(static_cast<std::int64_t>(whole))
                                                             : declined;
}

[[gnu::always_inline]] inline Value of_real(Operation operation, double a, Word word) {
  switch (operation) {
    case Operation::minus: return Value::of_real(0 - a);
    case Operation::abs: return Value::of_real(a < 0 ? 0 - a : a);
    case Operation::round: return integer_near(std::round(a), word);
    default: return integer_near(std::floor(a), word);
  }
}

[[gnu::always_inline]] inline Value of_integer(Operation operation, std::int64_t a, Word word) {
  if (a < -word.max_int) return declined;  // it has no negative
  switch (operation) {
    case Operation::minus: return Value::of_integer(-a);
    case Operation::abs: return Value::of_integer(std::abs(a));
    case Operation::sign: return Value::of_integer(a > 0 ? 1 : a < 0 ? -1 : 0);
    case Operation::odd: return Value::of_boolean(a % 2 != 0);
    case Operation::not_: return Value::of_boolean(a == 0);
    case Operation::bin:
      return a >= 0 && word.bits_width != 0 ? Value::of_bits(static_cast<std::uint64_t>(a) & word.all_bits())
                                            : declined;
    case Operation::repr:
      return 0 <= a && a <= last_in_ascii ? Value::of_character(static_cast<unsigned char>(a)) : declined;
    default: return word.integer(a);  // LENG and SHORTEN
  }
}

// Bits whose first element is true may stand for a negative integer.
template <Operation operation, Kind kind>
[[gnu::always_inline]] inline Value attempt(Value a, Word word) {
  if (!a.is(kind)) [[unlikely]]
    return declined;
  if constexpr (kind == Kind::real)
    return of_real(operation, a.real(), word);
  else if constexpr (kind == Kind::row)
    return bound_of(operation, 1, *descriptor_of(a));
  else if constexpr (kind == Kind::bits)
    return word.bits_width != 0 && a.bits() <= word.all_bits() >> 1U ? word.integer(a.integer()) : declined;
  else if constexpr (kind == Kind::character)
    return word.integer(a.integer());
  else
    return of_integer(operation, a.integer(), word);
}

using Operands = std::span<Part const>;

template <Operation operation, Kind kind>
Part monadic(checked::Call const& formula, Operands operands, Word word, Shortcuts& m) {
  return m.part(
      [&formula, operand = operands[0], word](Environ* e, Shortcuts& m) {
        Value const a = operand(e, m);
        Value const result = attempt<operation, kind>(a, word);
        return result.is_defined() ? result : operate_fully(formula, a, {}, e, m);
      },
      operands[0].is_quiet);
}

template <Operation operation, Kind left, Kind right>
Part dyadic(checked::Call const& formula, Operands operands, Word word, Shortcuts& m) {
  return m.part(
      [&formula, first = operands[0], second = operands[1], word](Environ* e, Shortcuts& m) {
        Value const a = first(e, m);
        Value const b = second(e, m);
        Value const result = attempt<operation, left, right>(a, b, word);
        return result.is_defined() ? result : operate_fully(formula, a, b, e, m);
      },
      operands[0].is_quiet && operands[1].is_quiet);
}

template <Operation operation, Kind left, Kind right>
Part assigning(checked::Call const& formula, Operands operands, Word word, Shortcuts& m) {
  return m.part([&formula, first = operands[0], second = operands[1], word](Environ* e, Shortcuts& m) {
    Value const n = first.name(e, m);
    Value const b = second(e, m);
    Value const result = n.is(Kind::name) ? attempt<operation, left, right>(cell_of(n), b, word) : declined;
    if (!result.is_defined()) return operate_fully(formula, n, b, e, m);
    make_refer(m.heap(), n, result);
    return n;
  });
}

// How a word holds the operands of a mode, or Kind::vacant if it does not.
Kind kind_of(Mode const* mode, Shortcuts const& m) {
  if (mode->is(Head::Kind::reference)) mode = mode->tail();
  switch (mode->kind) {
    case Head::Kind::integral: return Kind::integer;
    case Head::Kind::boolean: return Kind::boolean;
    case Head::Kind::bits: return Kind::bits;
    case Head::Kind::any_rows: return Kind::row;
    case Head::Kind::real: return m.has_host_values && mode->size == 0 ? Kind::real : Kind::vacant;
    case Head::Kind::character: return m.has_host_values ? Kind::character : Kind::vacant;
    case Head::Kind::rows:
      return m.has_host_values && mode->tail()->is(Head::Kind::character) ? Kind::row : Kind::vacant;
    default: return Kind::vacant;
  }
}

struct Quick {
  std::string_view words;
  Part (*closure)(checked::Call const&, Operands, Word, Shortcuts&);
  Kind left;
  Kind right;  // Kind::empty for a monadic operator
};

template <Operation operation, Kind kind>
constexpr Quick one(std::string_view words) {
  return {words, monadic<operation, kind>, kind, Kind::empty};
}
template <Operation operation, Kind left, Kind right = left>
constexpr Quick two(std::string_view words) {
  return {words, dyadic<operation, left, right>, left, right};
}
template <Operation operation, Kind kind>
constexpr Quick becomes(std::string_view words) {
  return {words, assigning<operation, kind, kind>, kind, kind};
}

constexpr Quick quick_operators[] = {
    two<Operation::lt, Kind::integer>("lt operator"),
    two<Operation::le, Kind::integer>("le operator"),
    two<Operation::eq, Kind::integer>("eq operator"),
    two<Operation::ne, Kind::integer>("ne operator"),
    two<Operation::ge, Kind::integer>("ge operator"),
    two<Operation::gt, Kind::integer>("gt operator"),
    two<Operation::plus, Kind::integer>("plus operator"),
    two<Operation::minus, Kind::integer>("minus operator"),
    two<Operation::times, Kind::integer>("times operator"),
    two<Operation::divide, Kind::integer>("divide operator"),
    two<Operation::over, Kind::integer>("over operator"),
    two<Operation::mod, Kind::integer>("mod operator"),
    two<Operation::power, Kind::integer>("power operator"),
    two<Operation::lt, Kind::real>("lt operator"),
    two<Operation::le, Kind::real>("le operator"),
    two<Operation::eq, Kind::real>("eq operator"),
    two<Operation::ne, Kind::real>("ne operator"),
    two<Operation::ge, Kind::real>("ge operator"),
    two<Operation::gt, Kind::real>("gt operator"),
    two<Operation::plus, Kind::real>("plus operator"),
    two<Operation::minus, Kind::real>("minus operator"),
    two<Operation::times, Kind::real>("times operator"),
    two<Operation::divide, Kind::real>("divide operator"),
    two<Operation::lt, Kind::real, Kind::integer>("lt operator"),
    two<Operation::gt, Kind::real, Kind::integer>("gt operator"),
    two<Operation::plus, Kind::real, Kind::integer>("plus operator"),
    two<Operation::minus, Kind::real, Kind::integer>("minus operator"),
    two<Operation::times, Kind::real, Kind::integer>("times operator"),
    two<Operation::divide, Kind::real, Kind::integer>("divide operator"),
    two<Operation::plus, Kind::integer, Kind::real>("plus operator"),
    two<Operation::minus, Kind::integer, Kind::real>("minus operator"),
    two<Operation::times, Kind::integer, Kind::real>("times operator"),
    two<Operation::divide, Kind::integer, Kind::real>("divide operator"),
    two<Operation::lt, Kind::character>("lt operator"),
    two<Operation::le, Kind::character>("le operator"),
    two<Operation::eq, Kind::character>("eq operator"),
    two<Operation::ne, Kind::character>("ne operator"),
    two<Operation::ge, Kind::character>("ge operator"),
    two<Operation::gt, Kind::character>("gt operator"),
    two<Operation::lt, Kind::row>("lt operator"),
    two<Operation::le, Kind::row>("le operator"),
    two<Operation::eq, Kind::row>("eq operator"),
    two<Operation::ne, Kind::row>("ne operator"),
    two<Operation::ge, Kind::row>("ge operator"),
    two<Operation::gt, Kind::row>("gt operator"),
    two<Operation::and_, Kind::boolean>("and operator"),
    two<Operation::or_, Kind::boolean>("or operator"),
    two<Operation::eq, Kind::boolean>("eq operator"),
    two<Operation::ne, Kind::boolean>("ne operator"),
    two<Operation::and_, Kind::bits>("and operator"),
    two<Operation::or_, Kind::bits>("or operator"),
    two<Operation::eq, Kind::bits>("eq operator"),
    two<Operation::ne, Kind::bits>("ne operator"),
    two<Operation::shl, Kind::bits, Kind::integer>("shl operator"),
    two<Operation::shr, Kind::bits, Kind::integer>("shr operator"),
    two<Operation::elem, Kind::integer, Kind::bits>("elem operator"),
    two<Operation::lwb, Kind::integer, Kind::row>("lwb operator"),
    two<Operation::upb, Kind::integer, Kind::row>("upb operator"),
    becomes<Operation::plus, Kind::integer>("plusab operator"),
    becomes<Operation::minus, Kind::integer>("minusab operator"),
    becomes<Operation::times, Kind::integer>("timesab operator"),
    becomes<Operation::over, Kind::integer>("overab operator"),
    becomes<Operation::mod, Kind::integer>("modab operator"),
    becomes<Operation::plus, Kind::real>("plusab operator"),
    becomes<Operation::minus, Kind::real>("minusab operator"),
    becomes<Operation::times, Kind::real>("timesab operator"),
    becomes<Operation::divide, Kind::real>("divab operator"),
    one<Operation::minus, Kind::integer>("minus operator"),
    one<Operation::abs, Kind::integer>("abs operator"),
    one<Operation::sign, Kind::integer>("sign operator"),
    one<Operation::odd, Kind::integer>("odd operator"),
    one<Operation::leng, Kind::integer>("leng operator"),
    one<Operation::shorten, Kind::integer>("shorten operator"),
    one<Operation::bin, Kind::integer>("bin operator"),
    one<Operation::repr, Kind::integer>("repr operator"),
    one<Operation::minus, Kind::real>("minus operator"),
    one<Operation::abs, Kind::real>("abs operator"),
    one<Operation::round, Kind::real>("round operator"),
    one<Operation::entier, Kind::real>("entier operator"),
    one<Operation::not_, Kind::boolean>("not operator"),
    one<Operation::abs, Kind::boolean>("abs operator"),
    one<Operation::abs, Kind::character>("abs operator"),
    one<Operation::abs, Kind::bits>("abs operator"),
    one<Operation::lwb, Kind::row>("lwb operator"),
    one<Operation::upb, Kind::row>("upb operator"),
};

}  // namespace

std::optional<Part> quick_formula(checked::Call const& formula, Operands operands, Shortcuts& m) {
  checked::Standard const& standard = *formula.routine->as<checked::StandardIndicator>().standard;
  std::vector<Mode const*> const& modes = standard.mode->parts;
  Kind const left = kind_of(modes[0], m);
  Kind const right = operands.size() == 2 ? kind_of(modes[1], m) : Kind::empty;
  Quick const* const quick = std::ranges::find_if(quick_operators, [&](Quick const& one) {
    return one.left == left && one.right == right && one.words == standard.words;
  });
  if (quick == std::end(quick_operators) || kind_of(modes.back(), m) == Kind::vacant) return std::nullopt;
  // The size that matters is that of the yield, or that of the bits whose element is yielded.
  Mode const* const sized = right == Kind::bits ? modes[1] : modes.back();
  return quick->closure(formula, operands, word_of((sized->is(Head::Kind::reference) ? sized->tail() : sized)->size, m),
                        m);
}

[[gnu::cold, gnu::noinline]] Value operate_fully(checked::Call const& formula, Value a, Value b, Environ* e,
                                                 Shortcuts& m) {
  Value const operands[] = {a, b};
  return calling(yield_of_standard_indicator(formula.routine->as<checked::StandardIndicator>(), m), e->scope,
                 {operands, formula.parameters.size()}, formula.span, m);
}

}  // namespace elab::algol68::shortcuts
