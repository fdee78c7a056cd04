// RR 10.2.3.4, 10.2.3.5.g: operations on real operands.
#include <cmath>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/gnu/integers.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"

namespace elab::algol68 {
namespace {

using machine::Kind;

constexpr Rule real_overflow{"a68.real-overflow", "2.1.3.1.e"};
constexpr Rule real_division_by_zero{"a68.real-division-by-zero", "10.2.3.4.m"};

[[noreturn]] void overflow(Site site) {
  undefined(real_overflow, site.at, "the result is out of range: it is greater in magnitude than max real of its size");
}

int sign_of(Value a) {
  if (!a.is(Kind::real)) return sgn(integer_in(a));
  return a.real() > 0 ? 1 : a.real() < 0 ? -1 : 0;
}

Value negated(Site site, Value a) {
  if (a.is(Kind::real)) return Value::of_real(0 - a.real());
  Real x(a);
  mpfr_neg(x.get(), x.get(), MPFR_RNDN);
  return boxed_real(site.m, x);
}

// The deviation "decimal-reals": a fraction that would be exact in decimal may be held just short of its value, so
// it is moved a little in `direction`, within digits that are never shown, before any digits are cut off.
Value past_decimal_fraction(Site site, Value a, int direction) {
  constexpr int doubtful_digits = 8;
  if (a.is(Kind::real)) return real_within_range(site, a.real());
  Real const x(a);
  if (mpfr_number_p(x.get()) == 0) overflow(site);
  Size const& size = size_of(site.m, site.size);
  if (!size.is_decimal || mpfr_integer_p(x.get()) != 0) return a;
  mpfr_exp_t const place = mpfr_get_exp(x.get()) - size.precision + doubtful_digits;
  if (place > -doubtful_digits) return a;
  Real moved(size.precision);
  mpfr_set_si_2exp(moved.get(), direction, place, MPFR_RNDN);
  mpfr_add(moved.get(), moved.get(), x.get(), MPFR_RNDN);
  return real_within_range(site, moved);
}

// p, r
Value integer_near(Site site, Operation operation, Value a) {
  Real x(past_decimal_fraction(site, a, operation == Operation::round ? sign_of(a) : 1));
  if (operation == Operation::round) mpfr_round(x.get(), x.get());
  mpz_class integer;
  mpfr_get_z(integer.get_mpz_t(), x.get(), MPFR_RNDD);
  return integer_within_range(site, integer);
}

// 10.2.3.5.g. Each product is rounded, so they are formed one by one until no more can change.
Value power(Site site, Value a, std::int64_t b) {
  Value const one = real_within_range(site, 1.0);
  if (on_reals(site, Operation::eq, on_real(site, Operation::abs, a), one).boolean()) return b % 2 == 0 ? one : a;
  Value p = one;
  for (std::int64_t n = std::abs(b); n > 0 && sign_of(p) != 0; --n) {
    site.m.step(site.at);
    p = on_reals(site, Operation::times, p, a);
  }
  return b >= 0 ? p : on_reals(site, Operation::divide, one, p);
}

Value on_doubles(Site site, Operation operation, double a, double b) {
  if (is_relation(operation)) return related(operation, a, b);
  double result = 0;
  switch (operation) {
    case Operation::plus: result = a + b; break;
    case Operation::minus: result = a - b; break;
    case Operation::times: result = a * b; break;
    case Operation::divide: result = a / b; break;
    default: no_such_operation();
  }
  if (!std::isfinite(result)) overflow(site);
  return Value::of_real(result);
}

Value on_boxed(Site site, Operation operation, Real const& a, Real const& b) {
  if (is_relation(operation)) return related(operation, mpfr_cmp(a.get(), b.get()), 0);
  Real result(size_of(site.m, site.size).precision);
  switch (operation) {
    case Operation::plus: mpfr_add(result.get(), a.get(), b.get(), MPFR_RNDN); break;
    case Operation::minus: mpfr_sub(result.get(), a.get(), b.get(), MPFR_RNDN); break;
    case Operation::times: mpfr_mul(result.get(), a.get(), b.get(), MPFR_RNDN); break;
    case Operation::divide: mpfr_div(result.get(), a.get(), b.get(), MPFR_RNDN); break;
    default: no_such_operation();
  }
  return real_within_range(site, result);
}

}  // namespace

Value real_within_range(Site site, Real const& real) {
  Size const& size = size_of(site.m, site.size);
  if (size.has_double_precision()) return real_within_range(site, mpfr_get_d(real.get(), MPFR_RNDN));
  Real rounded(size.precision);
  mpfr_set(rounded.get(), real.get(), MPFR_RNDN);
  if (mpfr_number_p(rounded.get()) == 0) overflow(site);
  mpfr_exp_t const exponent = mpfr_zero_p(rounded.get()) != 0 ? 0 : mpfr_get_exp(rounded.get());
  if (exponent > size.exponent) overflow(site);
  if (exponent < -size.exponent - size.precision) mpfr_set_zero(rounded.get(), 1);
  return boxed_real(site.m, rounded);
}

Value real_within_range(Site site, double real) {
  if (!std::isfinite(real)) overflow(site);
  if (size_of(site.m, site.size).has_double_precision()) return Value::of_real(real);
  return real_within_range(site, Real(Value::of_real(real)));
}

Value for_decimal_digits(Site site, Value real) { return past_decimal_fraction(site, real, sign_of(real)); }

Value real_from_integer(Site site, Value integer) {
  Size const& size = size_of(site.m, site.size);
  if (size.has_double_precision() && integer.is(Kind::integer))
    return Value::of_real(static_cast<double>(integer.integer()));
  Real real(size.precision);
  mpfr_set_z(real.get(), integer_in(integer).get_mpz_t(), MPFR_RNDN);
  return real_within_range(site, real);
}

Value pi(Site site) {
  Real real(size_of(site.m, site.size).precision);
  mpfr_const_pi(real.get(), MPFR_RNDN);
  return real_within_range(site, real);
}

Value on_real(Site site, Operation operation, Value a) {
  switch (operation) {
    case Operation::plus: return a;
    case Operation::minus: return negated(site, a);
    case Operation::abs: return sign_of(a) < 0 ? negated(site, a) : a;
    case Operation::sign: return Value::of_integer(sign_of(a));
    case Operation::round:
    case Operation::entier: return integer_near(site, operation, a);
    case Operation::leng: return real_within_range(site, Real(a));
    case Operation::shorten: return real_within_range(site, Real(gnu::saturated(site, a)));
    default: no_such_operation();
  }
}

Value on_reals(Site site, Operation operation, Value a, Value b) {
  if (operation == Operation::i) return complex_of(site, a, b);
  if (operation == Operation::power) return power(site, a, b.integer());
  if (operation == Operation::divide && sign_of(b) == 0)
    undefined(real_division_by_zero, site.at, "a number is divided by zero");
  return a.is(Kind::real) ? on_doubles(site, operation, a.real(), b.real())
                          : on_boxed(site, operation, Real(a), Real(b));
}

}  // namespace elab::algol68
