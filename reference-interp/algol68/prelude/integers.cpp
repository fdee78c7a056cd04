// RR 10.2.3.3: operations on integral operands.
#include "reference-interp/algol68/prelude/gnu/integers.hpp"

#include <fmt/core.h>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule integer_overflow{"a68.integer-overflow", "2.1.3.1.e"};
constexpr Rule division_by_zero{"a68.division-by-zero", "10.2.3.3.m"};
constexpr Rule negative_exponent{"a68.negative-exponent", "10.2.3.3.p"};
constexpr Rule bin_of_negative{"a68.bin-of-negative", "10.2.3.8.j"};

[[noreturn]] void overflow(Site const& site) {
  undefined(integer_overflow, site.at,
            fmt::format("the result is out of range: no integer of its size is greater in magnitude than {}",
                        size_of(site.m, site.size).max_int.get_str()));
}

// What each operation needs. A result is worked out here, so that its limbs are allocated only once.
struct Workspace : PreludeState {
  explicit Workspace(Elaboration& m) : wraps_round(m.profile().has("integers-wrap-round")) {}
  bool wraps_round;
  mpz_class result;
};

bool is_within_range(Site const& site, mpz_class const& integer) {
  return mpz_cmpabs(integer.get_mpz_t(), size_of(site.m, site.size).max_int.get_mpz_t()) <= 0 ||
         integer == gnu::min_int(site);
}

Value result(Site const& site, mpz_class const& integer) {
  if (is_within_range(site, integer)) return integral_value(site.m, integer);
  if (!site.m.state<Workspace>().wraps_round) overflow(site);
  return integral_value(site.m, gnu::wrapped(site, integer));
}

// p. A power that is sure to overflow is not computed.
Value integral_power(Site const& site, Value base, std::int64_t b) {
  if (b < 0) undefined(negative_exponent, site.at, fmt::format("an integer is raised to the negative power {}", b));
  auto& workspace = site.m.state<Workspace>();
  if (workspace.wraps_round) return integer_within_range(site, gnu::wrapped_power(site, integer_in(base), b));
  Integer const a(base);
  if (mpz_cmpabs_ui(a.get(), 1) <= 0)
    return Value::of_integer(b == 0 ? 1 : b % 2 == 0 ? std::abs(base.integer()) : base.integer());
  std::size_t const most_digits = mpz_sizeinbase(size_of(site.m, site.size).max_int.get_mpz_t(), 2);
  auto const exponent = static_cast<std::size_t>(b);
  if (exponent > most_digits / (mpz_sizeinbase(a.get(), 2) - 1)) overflow(site);
  mpz_pow_ui(workspace.result.get_mpz_t(), a.get(), exponent);
  return integer_within_range(site, workspace.result);
}

// An integer is held alike at every size, so one that is within range stays as it is.
Value resized(Site const& site, Operation operation, Value a) {
  if (mpz_cmpabs(Integer(a).get(), size_of(site.m, site.size).max_int.get_mpz_t()) <= 0) return a;
  return integer_within_range(site,
                              operation == Operation::shorten ? gnu::saturated(site, integer_in(a)) : integer_in(a));
}

}  // namespace

void require_divisor(Site const& site, mpz_srcptr b) {
  if (mpz_sgn(b) == 0) undefined(division_by_zero, site.at, "an integer is divided by zero");
}

Value integer_within_range(Site const& site, mpz_class const& integer) {
  if (!is_within_range(site, integer)) overflow(site);
  return integral_value(site.m, integer);
}

Value on_integer(Site const& site, Operation operation, Value a) {
  Integer const n(a);
  switch (operation) {
    case Operation::plus: return a;
    case Operation::minus: return result(site, -integer_in(a));
    case Operation::abs: return mpz_sgn(n.get()) >= 0 ? a : result(site, -integer_in(a));
    case Operation::sign: return Value::of_integer(mpz_sgn(n.get()));
    case Operation::odd: return Value::of_boolean(mpz_odd_p(n.get()) != 0);
    case Operation::leng:
    case Operation::shorten: return resized(site, operation, a);
    case Operation::bin:
      if (mpz_sgn(n.get()) < 0 && !site.m.profile().has("twos-complement"))
        undefined(bin_of_negative, site.at, fmt::format("BIN is applied to the negative {}", integer_in(a).get_str()));
      return bits_within_width(site, integer_in(a));
    case Operation::repr: return character_set(site.m).character_with(a.integer(), site.at);
    case Operation::level: return new_semaphore(site, a);
    default: no_such_operation();
  }
}

Value on_integers(Site const& site, Operation operation, Value a, Value b) {
  Integer const x(a);
  Integer const y(b);
  if (is_relation(operation)) return related(operation, mpz_cmp(x.get(), y.get()), 0);
  mpz_class& z = site.m.state<Workspace>().result;
  switch (operation) {
    case Operation::plus: mpz_add(z.get_mpz_t(), x.get(), y.get()); return result(site, z);
    case Operation::minus: mpz_sub(z.get_mpz_t(), x.get(), y.get()); return result(site, z);
    case Operation::times: mpz_mul(z.get_mpz_t(), x.get(), y.get()); return result(site, z);
    case Operation::over:
      require_divisor(site, y.get());
      mpz_tdiv_q(z.get_mpz_t(), x.get(), y.get());
      return result(site, z);
    case Operation::mod:  // n. The result is never negative.
      require_divisor(site, y.get());
      mpz_mod(z.get_mpz_t(), x.get(), y.get());
      return integral_value(site.m, z);
    case Operation::power: return integral_power(site, a, b.integer());
    case Operation::divide:
    case Operation::i: return on_reals(site, operation, real_from_integer(site, a), real_from_integer(site, b));
    default: no_such_operation();
  }
}

}  // namespace elab::algol68
