// What the host can work out of an operation by itself: that on operands that are defined and fit a word, if the result
// does too and is in range. Anything else is declined, and is then the prelude's. See quick_operators.cpp.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"

namespace elab::algol68::shortcuts {

inline constexpr Value declined = Value::undefined();
inline constexpr std::int64_t last_byte = 255;
inline constexpr int bits_in_word = std::numeric_limits<std::uint64_t>::digits;

// What a word can hold of the values of one size.
struct Word {
  std::int64_t max_int;
  int bits_width;  // zero if it has more bits than a word

  [[nodiscard]] std::uint64_t all_bits() const { return ~std::uint64_t{0} >> (bits_in_word - bits_width); }
  [[nodiscard]] Value integer(std::int64_t i) const {
    return i > max_int || i < -max_int ? declined : Value::of_integer(i);
  }
};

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

inline Value power(std::int64_t a, std::int64_t b, Word word) {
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
    case Operation::xor_: return Value::of_bits(a.bits() ^ b.bits());
    case Operation::shl: return is_short_shift ? Value::of_bits((a.bits() << b.bits()) & word.all_bits()) : declined;
    case Operation::shr: return is_short_shift ? Value::of_bits(a.bits() >> b.bits()) : declined;
    case Operation::elem:
      if (a.integer() < 1 || a.integer() > word.bits_width) return declined;
      return Value::of_boolean(((b.bits() >> (word.bits_width - a.integer())) & 1U) != 0);
    default: return related(operation, a.bits(), b.bits());
  }
}

// Truth values and characters are held as integers are, and Kind::integer stands for all three. Where Kind::real is
// wanted, an integer is widened.
template <Kind kind>
[[gnu::always_inline]] inline bool is_held_as(Value a) {
  if (kind == Kind::integer) return Kind::boolean <= a.kind() && a.kind() <= Kind::integer;
  return a.is(kind) || (kind == Kind::real && a.is(Kind::integer));
}
[[gnu::always_inline]] inline double as_real(Value a) {
  return a.is(Kind::real) ? a.real() : static_cast<double>(a.integer());
}

template <Operation operation, Kind left, Kind right>
[[gnu::always_inline]] inline Value attempt(Value a, Value b, Word word) {
  constexpr bool is_arithmetic = left == Kind::integer && Operation::plus <= operation && operation <= Operation::power;
  if (is_arithmetic ? !a.is(left) || !b.is(right) : !is_held_as<left>(a) || !is_held_as<right>(b)) [[unlikely]]
    return declined;
  if constexpr (left == Kind::real)
    return reals(operation, as_real(a), as_real(b));
  else if constexpr (left == Kind::bits || right == Kind::bits)
    return bits(operation, a, b, word);
  else
    return integers(operation, a.integer(), b.integer(), word);
}

[[gnu::always_inline]] inline Value integer_near(double whole, Word word) {
  return std::abs(whole) < static_cast<double>(word.max_int) ? Value::of_integer(static_cast<std::int64_t>(whole))
                                                             : declined;
}

// A conversion cuts towards zero, and is far quicker than a call of floor.
[[gnu::always_inline]] inline Value entier(double a, Word word) {
  if (!(std::abs(a) < 0x1p62)) return declined;
  auto const cut = static_cast<std::int64_t>(a);
  return word.integer(static_cast<double>(cut) > a ? cut - 1 : cut);
}

[[gnu::always_inline]] inline Value of_real(Operation operation, double a, Word word) {
  switch (operation) {
    case Operation::minus: return Value::of_real(0 - a);
    case Operation::abs: return Value::of_real(a < 0 ? 0 - a : a);
    case Operation::sign: return Value::of_integer(a > 0 ? 1 : a < 0 ? -1 : 0);
    case Operation::round: return integer_near(std::round(a), word);
    default: return entier(a, word);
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
      return 0 <= a && a <= last_byte ? Value::of_character(static_cast<unsigned char>(a)) : declined;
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
  else if constexpr (kind == Kind::bits && operation == Operation::not_)
    return word.bits_width != 0 ? Value::of_bits(~a.bits() & word.all_bits()) : declined;
  else if constexpr (kind == Kind::bits)
    return word.bits_width != 0 && a.bits() <= word.all_bits() >> 1U ? word.integer(a.integer()) : declined;
  else if constexpr (kind == Kind::character)
    return word.integer(a.integer());
  else
    return of_integer(operation, a.integer(), word);
}

}  // namespace elab::algol68::shortcuts
