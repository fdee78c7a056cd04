// RR 10.2.3.3: operations on integral operands.
#include "reference-interp/algol68/prelude/gnu/integers.hpp"

#include <fmt/core.h>

#include <limits>
#include <optional>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule integer_overflow{"a68.integer-overflow", "2.1.3.1.e"};
constexpr Rule division_by_zero{"a68.division-by-zero", "10.2.3.3.m"};
constexpr Rule negative_exponent{"a68.negative-exponent", "10.2.3.3.p"};
constexpr Rule bin_of_negative{"a68.bin-of-negative", "10.2.3.8.j"};

[[noreturn]] void overflow(Site site) {
  undefined(integer_overflow, site.at,
            fmt::format("the result is out of range: no integer of its size is greater in magnitude than {}",
                        size_of(site.m, site.size).max_int.get_str()));
}

bool is_within_range(Site site, mpz_class const& integer) {
  return mpz_cmpabs(integer.get_mpz_t(), size_of(site.m, site.size).max_int.get_mpz_t()) <= 0 ||
         integer == gnu::min_int(site);
}

Value result(Site site, mpz_class const& integer) {
  if (is_within_range(site, integer)) return integral_value(site.m, integer);
  if (!site.m.profile().has("integers-wrap-round")) overflow(site);
  return integral_value(site.m, gnu::wrapped(site, integer));
}

// p. A power that is sure to overflow is not computed.
mpz_class power(Site site, mpz_class const& a, std::int64_t b) {
  if (b < 0) undefined(negative_exponent, site.at, fmt::format("an integer is raised to the negative power {}", b));
  if (site.m.profile().has("integers-wrap-round")) return gnu::wrapped_power(site, a, b);
  if (abs(a) <= 1) return b == 0 ? mpz_class(1) : b % 2 == 0 ? mpz_class(abs(a)) : a;
  std::size_t const most_digits = mpz_sizeinbase(size_of(site.m, site.size).max_int.get_mpz_t(), 2);
  auto const exponent = static_cast<std::size_t>(b);
  if (exponent > most_digits / (mpz_sizeinbase(a.get_mpz_t(), 2) - 1)) overflow(site);
  mpz_class p;
  mpz_pow_ui(p.get_mpz_t(), a.get_mpz_t(), exponent);
  return p;
}

// n. The result is never negative.
mpz_class modulo(mpz_class const& a, mpz_class const& b) {
  mpz_class r;
  mpz_mod(r.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
  return r;
}

// Where the operands and the result fit a word and nothing is undefined. Most long integers are that small.
std::optional<Value> on_words(Site site, Operation operation, std::int64_t x, std::int64_t y) {
  if (is_relation(operation)) return related(operation, x, y);
  std::int64_t result = 0;
  bool fits = false;
  switch (operation) {
    case Operation::plus: fits = !__builtin_add_overflow(x, y, &result); break;
    case Operation::minus: fits = !__builtin_sub_overflow(x, y, &result); break;
    case Operation::times: fits = !__builtin_mul_overflow(x, y, &result); break;
    case Operation::over: return y > 0 ? std::optional(Value::of_integer(x / y)) : std::nullopt;
    case Operation::mod: return y > 0 && x >= 0 ? std::optional(Value::of_integer(x % y)) : std::nullopt;
    default: break;
  }
  if (!fits || result == std::numeric_limits<std::int64_t>::min()) return std::nullopt;
  if (size_of(site.m, site.size).max_int < std::abs(result)) return std::nullopt;
  return Value::of_integer(result);
}

}  // namespace

mpz_class const& divisor(Site site, mpz_class const& b) {
  if (b == 0) undefined(division_by_zero, site.at, "an integer is divided by zero");
  return b;
}

Value integer_within_range(Site site, mpz_class const& integer) {
  if (!is_within_range(site, integer)) overflow(site);
  return integral_value(site.m, integer);
}

Value on_integer(Site site, Operation operation, Value a) {
  mpz_class const n = integer_in(a);
  switch (operation) {
    case Operation::plus: return a;
    case Operation::minus: return result(site, -n);
    case Operation::abs: return result(site, abs(n));
    case Operation::sign: return Value::of_integer(sgn(n));
    case Operation::odd: return Value::of_boolean(mpz_tstbit(n.get_mpz_t(), 0) != 0);
    case Operation::leng: return integer_within_range(site, n);
    case Operation::shorten: return integer_within_range(site, gnu::saturated(site, n));
    case Operation::bin:
      if (n < 0 && !site.m.profile().has("twos-complement"))
        undefined(bin_of_negative, site.at, fmt::format("BIN is applied to the negative {}", n.get_str()));
      return bits_within_width(site, n);
    case Operation::repr: return character_set(site.m).character_with(a.integer(), site.at);
    case Operation::level: return new_semaphore(site, a);
    default: no_such_operation();
  }
}

Value on_integers(Site site, Operation operation, Value a, Value b) {
  if (a.is(machine::Kind::integer) && b.is(machine::Kind::integer))
    if (auto const result = on_words(site, operation, a.integer(), b.integer())) return *result;
  mpz_class const x = integer_in(a);
  mpz_class const y = integer_in(b);
  if (is_relation(operation)) return related(operation, cmp(x, y), 0);
  switch (operation) {
    case Operation::plus: return result(site, x + y);
    case Operation::minus: return result(site, x - y);
    case Operation::times: return result(site, x * y);
    case Operation::over: return result(site, x / divisor(site, y));
    case Operation::mod: return integral_value(site.m, modulo(x, divisor(site, y)));
    case Operation::power: return integer_within_range(site, power(site, x, b.integer()));
    case Operation::divide:
    case Operation::i: return on_reals(site, operation, real_from_integer(site, a), real_from_integer(site, b));
    default: no_such_operation();
  }
}

}  // namespace elab::algol68
