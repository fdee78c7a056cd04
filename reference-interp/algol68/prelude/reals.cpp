// RR 10.2.3.4, 10.2.3.5.g: operations on real operands.
#include <cmath>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/gnu/integers.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule real_overflow{"a68.real-overflow", "2.1.3.1.e"};
constexpr Rule real_division_by_zero{"a68.real-division-by-zero", "10.2.3.4.m"};

[[noreturn]] void beyond_max_real(Site const& site) {
  undefined(real_overflow, site.at, "the result is out of range: it is greater in magnitude than max real of its size");
}

// The boxed real that `set` gives its number, which is rounded to the site's size. That has no double precision.
template <class Set>
Value boxed_within_range(Site const& site, Set set) {
  Size const& size = size_of(site.m, site.size);
  Value const real = new_boxed_real(site.m, size.precision);
  mpfr_ptr number = number_in_box(real);
  set(number);
  if (mpfr_regular_p(number) != 0) {
    if (mpfr_get_exp(number) > size.exponent) beyond_max_real(site);
    if (mpfr_get_exp(number) >= -size.exponent - size.precision) return real;
  } else if (mpfr_zero_p(number) == 0) {
    beyond_max_real(site);
  }
  mpfr_set_zero(number, 1);
  return real;
}

// The negative of one of the library's infinities is the other.
Value negated(Site const& site, Value a) {
  if (a.is(machine::Kind::real)) return Value::of_real(0 - a.real());
  if (sign_of_real(a) == 0) return a;
  Value const negative = new_boxed_real(site.m, mpfr_get_prec(number_in_box(a)));
  mpfr_neg(number_in_box(negative), number_in_box(a), MPFR_RNDN);
  return negative;
}

// The deviation "decimal-reals": a fraction that would be exact in decimal may be held just short of its value, so
// it is moved a little in `direction`, within digits that are never shown, before any digits are cut off.
Value past_decimal_fraction(Site const& site, Value a, int direction) {
  constexpr int doubtful_digits = 8;
  if (a.is(machine::Kind::real)) return real_within_range(site, a.real());
  mpfr_srcptr const x = number_in_box(a);
  if (mpfr_number_p(x) == 0) beyond_max_real(site);
  Size const& size = size_of(site.m, site.size);
  if (!size.is_decimal || mpfr_integer_p(x) != 0) return a;
  mpfr_exp_t const place = mpfr_get_exp(x) - size.precision + doubtful_digits;
  if (place > -doubtful_digits) return a;
  Real moved(size.precision);
  mpfr_set_si_2exp(moved.get(), direction, place, MPFR_RNDN);
  mpfr_add(moved.get(), moved.get(), x, MPFR_RNDN);
  return real_within_range(site, moved);
}

// p, r
Value integer_near(Site const& site, Operation operation, Value a) {
  Real x(past_decimal_fraction(site, a, operation == Operation::round ? sign_of_real(a) : 1));
  if (operation == Operation::round) mpfr_round(x.get(), x.get());
  mpz_class integer;
  mpfr_get_z(integer.get_mpz_t(), x.get(), MPFR_RNDD);
  return integer_within_range(site, integer);
}

Value on_doubles(Site const& site, Operation operation, double a, double b) {
  if (is_relation(operation)) return related(operation, a, b);
  double result = 0;
  switch (operation) {
    case Operation::plus: result = a + b; break;
    case Operation::minus: result = a - b; break;
    case Operation::times: result = a * b; break;
    case Operation::divide: result = a / b; break;
    default: no_such_operation();
  }
  if (!std::isfinite(result)) beyond_max_real(site);
  return Value::of_real(result);
}

Value on_boxed(Site const& site, Operation operation, mpfr_srcptr a, mpfr_srcptr b) {
  if (is_relation(operation)) return related(operation, mpfr_cmp(a, b), 0);
  return boxed_within_range(site, [&](mpfr_ptr result) {
    switch (operation) {
      case Operation::plus: mpfr_add(result, a, b, MPFR_RNDN); break;
      case Operation::minus: mpfr_sub(result, a, b, MPFR_RNDN); break;
      case Operation::times: mpfr_mul(result, a, b, MPFR_RNDN); break;
      case Operation::divide: mpfr_div(result, a, b, MPFR_RNDN); break;
      default: no_such_operation();
    }
  });
}

Value product(Site const& site, Value a, Value b) {
  return a.is(machine::Kind::real) ? on_doubles(site, Operation::times, a.real(), b.real())
                                   : on_boxed(site, Operation::times, number_in_box(a), number_in_box(b));
}

// 10.2.3.5.g. Each product is rounded, so they are formed one by one until no more can change.
Value real_power(Site const& site, Value a, std::int64_t b) {
  bool const is_double = a.is(machine::Kind::real);
  Value const one = is_double ? Value::of_real(1) : real_from_integer(site, Value::of_integer(1));
  if (is_double ? std::abs(a.real()) == 1 : mpfr_cmpabs_ui(number_in_box(a), 1) == 0) return b % 2 == 0 ? one : a;
  Value p = one;
  for (std::int64_t n = std::abs(b); n > 0 && sign_of_real(p) != 0; --n) {
    site.m.step(site.at);
    p = product(site, p, a);
  }
  return b >= 0 ? p : on_reals(site, Operation::divide, one, p);
}

// Only a real that may be out of range can be saturated.
Value shortened(Site const& site, Value a) {
  Real const x(a);
  bool const is_small = mpfr_regular_p(x.get()) != 0 && mpfr_get_exp(x.get()) < size_of(site.m, site.size).exponent;
  return is_small ? real_within_range(site, x) : real_within_range(site, Real(gnu::saturated(site, a)));
}

}  // namespace

int sign_of_real(Value a) {
  if (!a.is(machine::Kind::real)) return mpfr_sgn(number_in_box(a));
  return a.real() > 0 ? 1 : a.real() < 0 ? -1 : 0;
}

Value real_within_range(Site const& site, Real const& real) {
  if (size_of(site.m, site.size).has_double_precision())
    return real_within_range(site, mpfr_get_d(real.get(), MPFR_RNDN));
  return boxed_within_range(site, [&](mpfr_ptr rounded) { mpfr_set(rounded, real.get(), MPFR_RNDN); });
}

Value real_within_range(Site const& site, double real) {
  if (!std::isfinite(real)) beyond_max_real(site);
  if (size_of(site.m, site.size).has_double_precision()) return Value::of_real(real);
  return boxed_within_range(site, [&](mpfr_ptr rounded) { mpfr_set_d(rounded, real, MPFR_RNDN); });
}

Value for_decimal_digits(Site const& site, Value real) { return past_decimal_fraction(site, real, sign_of_real(real)); }

Value real_from_integer(Site const& site, Value integer) {
  Size const& size = size_of(site.m, site.size);
  if (!size.has_double_precision())
    return boxed_within_range(site, [&](mpfr_ptr real) {
      integer.is(machine::Kind::integer) ? mpfr_set_si(real, integer.integer(), MPFR_RNDN)
                                         : mpfr_set_z(real, Integer(integer).get(), MPFR_RNDN);
    });
  if (integer.is(machine::Kind::integer)) return Value::of_real(static_cast<double>(integer.integer()));
  return real_within_range(site, Real(integer));
}

Value pi(Site const& site) {
  Real real(size_of(site.m, site.size).precision);
  mpfr_const_pi(real.get(), MPFR_RNDN);
  return real_within_range(site, real);
}

Value on_real(Site const& site, Operation operation, Value a) {
  switch (operation) {
    case Operation::plus: return a;
    case Operation::minus: return negated(site, a);
    case Operation::abs: return sign_of_real(a) < 0 ? negated(site, a) : a;
    case Operation::sign: return Value::of_integer(sign_of_real(a));
    case Operation::round:
    case Operation::entier: return integer_near(site, operation, a);
    case Operation::leng: return real_within_range(site, Real(a));
    case Operation::shorten: return shortened(site, a);
    default: no_such_operation();
  }
}

Value on_reals(Site const& site, Operation operation, Value a, Value b) {
  if (operation == Operation::i) return complex_of(site, a, b);
  if (operation == Operation::power) return real_power(site, a, b.integer());
  if (operation == Operation::divide && sign_of_real(b) == 0)
    undefined(real_division_by_zero, site.at, "a number is divided by zero");
  return a.is(machine::Kind::real) ? on_doubles(site, operation, a.real(), b.real())
                                   : on_boxed(site, operation, number_in_box(a), number_in_box(b));
}

}  // namespace elab::algol68
