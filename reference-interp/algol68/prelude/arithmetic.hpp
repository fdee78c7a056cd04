// Making numbers of a site's size, with what is required of their range.
#pragma once

#include <optional>

#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"

namespace elab::algol68 {

Value integer_within_range(Site const& site, mpz_class const& integer);
// The nearest real of that size.
Value real_within_range(Site const& site, Real const& real);
Value real_within_range(Site const& site, double real);
int sign_of_real(Value a);
// A real as its decimal digits are to be taken. Requires that it is not one of the library's infinities.
Value for_decimal_digits(Site const& site, Value real);
// The least significant elements of `bits`.
Value bits_within_width(Site const& site, mpz_class const& bits);

// RR 2.1.3.1.e: the real that is widenable from an integer.
Value real_from_integer(Site const& site, Value integer);
Value complex_of(Site const& site, Value re, Value im);
Value complex_from_real(Site const& site, Value re);
// The argument of the point (x, y), if both have double precision and y is not zero.
std::optional<double> angle_of_doubles(Value y, Value x);
// RR 10.2.3.12.a
Value pi(Site const& site);

// RR 10.2.3.3.m: requires that `b` is not zero.
void require_divisor(Site const& site, mpz_srcptr b);

// RR 10.2.3.12.b to j: a function of a real. MPFR decides whatever has no finite result in double precision.
inline constexpr Rule outside_domain{"a68.outside-domain", "10.2.3.12"};
Value function_of_real(Calling const& c, double (*quick)(double), int (*exact)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t));
template <double (*quick)(double), int (*exact)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)>
Value real_function(Calling const& c) {
  return function_of_real(c, quick, exact);
}

}  // namespace elab::algol68
