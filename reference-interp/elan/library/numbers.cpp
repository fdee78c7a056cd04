// Elan-1 library-numbers: the operators and functions of INT, REAL and BOOL.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "reference-interp/elan/library/library.hpp"

namespace elab::elan {
namespace {

using C = Calling const&;

constexpr Rule overflow{"elan.overflow", "library-numbers"};
constexpr Rule division_by_zero{"elan.division-by-zero", "library-numbers"};

// By a deviation, the result wraps round as in two's complement.
std::int64_t beyond_range(std::int64_t result, Span at, Execution const& m) {
  if (!m.wraps_integers) undefined(overflow, at, fmt::format("the result is beyond maxint, which is {}", m.max_int));
  if (m.max_int == std::numeric_limits<std::int64_t>::max()) return result;
  auto const half = static_cast<std::uint64_t>(m.max_int) + 1;
  return static_cast<std::int64_t>((static_cast<std::uint64_t>(result) + half) % (2 * half) - half);
}

// `result` is exact, unless it `is_cut` to 64 bits.
std::int64_t in_range(std::int64_t result, bool is_cut, Span at, Execution const& m) {
  return is_cut || result > m.max_int || result < -m.max_int ? beyond_range(result, at, m) : result;
}

std::int64_t difference(std::int64_t a, std::int64_t b, C c) {
  bool const is_cut = __builtin_sub_overflow(a, b, &a);
  return in_range(a, is_cut, c.at, c.m);
}

std::int64_t product(std::int64_t a, std::int64_t b, C c) {
  bool const is_cut = __builtin_mul_overflow(a, b, &a);
  return in_range(a, is_cut, c.at, c.m);
}

Value of(std::int64_t integer) { return Value::of_integer(integer); }
Value of(bool truth) { return Value::of_boolean(truth); }
Value of(double real, C c) {
  if (std::isnan(real)) outside_domain(c, "the function has no value for this argument");
  if (std::isinf(real)) undefined(overflow, c.at, "the result is beyond maxreal");
  return Value::of_real(real);
}

template <class Number>
Number divisor(Number number, C c) {
  if (number == 0) undefined(division_by_zero, c.at, "the divisor is zero");
  return number;
}

// Towards zero.
Value quotient(C c) {
  return of(divisor(c.integer(1), c) == -1 ? difference(0, c.integer(0), c) : c.integer(0) / c.integer(1));
}

// With the sign of the left operand.
Value remainder(C c) { return of(divisor(c.integer(1), c) == -1 ? 0 : c.integer(0) % c.integer(1)); }

Value integer_power(C c) {
  if (c.integer(1) < 0) outside_domain(c, "the exponent of an INT is negative");
  std::int64_t power = 1;
  std::int64_t square = c.integer(0);
  for (std::int64_t exponent = c.integer(1); exponent != 0; exponent /= 2) {
    if (exponent % 2 == 1) power = product(power, square, c);
    if (exponent > 1) square = product(square, square, c);
  }
  return of(power);
}

Value real_to_integer_power(C c) {
  double const base = c.integer(1) < 0 ? divisor(c.real(0), c) : c.real(0);
  return of(std::pow(base, static_cast<double>(c.integer(1))), c);
}

Value real_power(C c) {
  if (c.real(0) < 0) outside_domain(c, "a negative base has an exponent that is REAL");
  return of(std::pow(c.real(1) < 0 ? divisor(c.real(0), c) : c.real(0), c.real(1)), c);
}

double positive(C c) {
  if (c.real(0) <= 0) outside_domain(c, "only a positive number has a logarithm");
  return c.real(0);
}

template <class Number>
Value sign_of(Number number) {
  return Value::of_integer(number < 0 ? -1 : number > 0 ? 1 : 0);
}
Value integer_sign(C c) { return sign_of(c.integer(0)); }
Value real_sign(C c) { return sign_of(c.real(0)); }
Value integer_abs(C c) { return of(c.integer(0) < 0 ? difference(0, c.integer(0), c) : c.integer(0)); }
Value real_abs(C c) { return of(std::fabs(c.real(0)), c); }
Value same(C c) { return c.parameters[0]; }

}  // namespace

std::int64_t sum(std::int64_t a, std::int64_t b, Span at, Execution const& m) {
  bool const is_cut = __builtin_add_overflow(a, b, &a);
  return in_range(a, is_cut, at, m);
}

Value whole_as_integer(double whole, C c) {
  if (std::fabs(whole) >= 0x1p63 || std::abs(static_cast<std::int64_t>(whole)) > c.m.max_int)
    undefined(overflow, c.at, fmt::format("{} is beyond maxint, which is {}", whole, c.m.max_int));
  return of(static_cast<std::int64_t>(whole));
}

LibraryRoutines routines_for_numbers() {
  return {
      {"INT PROC maxint", [](C c) { return of(c.m.max_int); }},
      {"INT OP + (INT a)", same},
      {"INT OP - (INT a)", [](C c) { return of(difference(0, c.integer(0), c)); }},
      {"INT OP + (INT a, b)", [](C c) { return of(sum(c.integer(0), c.integer(1), c.at, c.m)); }},
      {"INT OP - (INT a, b)", [](C c) { return of(difference(c.integer(0), c.integer(1), c)); }},
      {"INT OP * (INT a, b)", [](C c) { return of(product(c.integer(0), c.integer(1), c)); }},
      {"INT OP DIV (INT a, b)", quotient},
      {"INT OP MOD (INT a, b)", remainder},
      {"INT OP ** (INT a, b)", integer_power},
      {"REAL OP / (INT a, b)",
       [](C c) { return of(static_cast<double>(c.integer(0)) / static_cast<double>(divisor(c.integer(1), c)), c); }},
      {"BOOL OP = (INT a, b)", [](C c) { return of(c.integer(0) == c.integer(1)); }},
      {"BOOL OP <> (INT a, b)", [](C c) { return of(c.integer(0) != c.integer(1)); }},
      {"BOOL OP < (INT a, b)", [](C c) { return of(c.integer(0) < c.integer(1)); }},
      {"BOOL OP <= (INT a, b)", [](C c) { return of(c.integer(0) <= c.integer(1)); }},
      {"BOOL OP > (INT a, b)", [](C c) { return of(c.integer(0) > c.integer(1)); }},
      {"BOOL OP >= (INT a, b)", [](C c) { return of(c.integer(0) >= c.integer(1)); }},
      {"OP INCR (INT VAR a, INT b)",
       [](C c) { return c.assign(0, of(sum(c.value(0).integer(), c.integer(1), c.at, c.m))); }},
      {"OP DECR (INT VAR a, INT b)",
       [](C c) { return c.assign(0, of(difference(c.value(0).integer(), c.integer(1), c))); }},
      {"INT OP SIGN (INT a)", integer_sign},
      {"INT PROC sign (INT a)", integer_sign},
      {"INT OP ABS (INT a)", integer_abs},
      {"INT PROC abs (INT a)", integer_abs},
      {"INT PROC min (INT a, b)", [](C c) { return of(std::min(c.integer(0), c.integer(1))); }},
      {"INT PROC max (INT a, b)", [](C c) { return of(std::max(c.integer(0), c.integer(1))); }},
      {"BOOL PROC even (INT a)", [](C c) { return of(c.integer(0) % 2 == 0); }},
      {"BOOL PROC odd (INT a)", [](C c) { return of(c.integer(0) % 2 != 0); }},

      {"REAL PROC maxreal", [](C c) { return of(std::numeric_limits<double>::max(), c); }},
      {"REAL PROC smallreal", [](C c) { return of(std::numeric_limits<double>::epsilon(), c); }},
      {"REAL OP + (REAL a)", same},
      {"REAL OP - (REAL a)", [](C c) { return of(-c.real(0), c); }},
      {"REAL OP + (REAL a, b)", [](C c) { return of(c.real(0) + c.real(1), c); }},
      {"REAL OP - (REAL a, b)", [](C c) { return of(c.real(0) - c.real(1), c); }},
      {"REAL OP * (REAL a, b)", [](C c) { return of(c.real(0) * c.real(1), c); }},
      {"REAL OP / (REAL a, b)", [](C c) { return of(c.real(0) / divisor(c.real(1), c), c); }},
      {"REAL OP ** (REAL a, INT b)", real_to_integer_power},
      {"REAL OP ** (REAL a, b)", real_power},
      {"BOOL OP = (REAL a, b)", [](C c) { return of(c.real(0) == c.real(1)); }},
      {"BOOL OP <> (REAL a, b)", [](C c) { return of(c.real(0) != c.real(1)); }},
      {"BOOL OP < (REAL a, b)", [](C c) { return of(c.real(0) < c.real(1)); }},
      {"BOOL OP <= (REAL a, b)", [](C c) { return of(c.real(0) <= c.real(1)); }},
      {"BOOL OP > (REAL a, b)", [](C c) { return of(c.real(0) > c.real(1)); }},
      {"BOOL OP >= (REAL a, b)", [](C c) { return of(c.real(0) >= c.real(1)); }},
      {"OP INCR (REAL VAR a, REAL b)", [](C c) { return c.assign(0, of(c.value(0).real() + c.real(1), c)); }},
      {"OP DECR (REAL VAR a, REAL b)", [](C c) { return c.assign(0, of(c.value(0).real() - c.real(1), c)); }},
      {"INT OP SIGN (REAL a)", real_sign},
      {"INT PROC sign (REAL a)", real_sign},
      {"REAL OP ABS (REAL a)", real_abs},
      {"REAL PROC abs (REAL a)", real_abs},
      {"REAL PROC min (REAL a, b)", [](C c) { return of(std::min(c.real(0), c.real(1)), c); }},
      {"REAL PROC max (REAL a, b)", [](C c) { return of(std::max(c.real(0), c.real(1)), c); }},
      {"REAL PROC sqrt (REAL x)", [](C c) { return of(std::sqrt(c.real(0)), c); }},
      {"REAL PROC exp (REAL x)", [](C c) { return of(std::exp(c.real(0)), c); }},
      {"REAL PROC ln (REAL x)", [](C c) { return of(std::log(positive(c)), c); }},
      {"REAL PROC log2 (REAL x)", [](C c) { return of(std::log2(positive(c)), c); }},
      {"REAL PROC log10 (REAL x)", [](C c) { return of(std::log10(positive(c)), c); }},
      {"REAL PROC sin (REAL x)", [](C c) { return of(std::sin(c.real(0)), c); }},
      {"REAL PROC cos (REAL x)", [](C c) { return of(std::cos(c.real(0)), c); }},
      {"REAL PROC tan (REAL x)", [](C c) { return of(std::tan(c.real(0)), c); }},
      {"REAL PROC arcsin (REAL x)", [](C c) { return of(std::asin(c.real(0)), c); }},
      {"REAL PROC arccos (REAL x)", [](C c) { return of(std::acos(c.real(0)), c); }},
      {"REAL PROC arctan (REAL x)", [](C c) { return of(std::atan(c.real(0)), c); }},

      {"BOOL OP NOT (BOOL a)", [](C c) { return of(!c.boolean(0)); }},
      {"BOOL OP AND (BOOL a, b)", [](C c) { return of(c.boolean(0) && c.boolean(1)); }},
      {"BOOL OP OR (BOOL a, b)", [](C c) { return of(c.boolean(0) || c.boolean(1)); }},
      {"BOOL OP XOR (BOOL a, b)", [](C c) { return of(c.boolean(0) != c.boolean(1)); }},
      {"BOOL OP = (BOOL a, b)", [](C c) { return of(c.boolean(0) == c.boolean(1)); }},
      {"BOOL OP <> (BOOL a, b)", [](C c) { return of(c.boolean(0) != c.boolean(1)); }},
  };
}

}  // namespace elab::elan
