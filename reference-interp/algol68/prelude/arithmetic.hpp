#pragma once

#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"

// Making numbers of a site's size, with what is required of their range.
namespace elab::algol68 {

Value integer_within_range(Site site, mpz_class const& integer);
// The nearest real of that size.
Value real_within_range(Site site, Real const& real);
Value real_within_range(Site site, double real);
// A real as its decimal digits are to be taken. Requires that it is not one of the library's infinities.
Value for_decimal_digits(Site site, Value real);
// The least significant elements of `bits`.
Value bits_within_width(Site site, mpz_class const& bits);

// RR 2.1.3.1.e: the real that is widenable from an integer.
Value real_from_integer(Site site, Value integer);
Value complex_of(Site site, Value re, Value im);
Value complex_from_real(Site site, Value re);
// RR 10.2.3.12.a
Value pi(Site site);

// RR 10.2.3.3.m: requires that `b` is not zero.
mpz_class const& divisor(Site site, mpz_class const& b);

// RR 10.2.3.12.b to j: a function of a real. MPFR decides whatever has no finite result in double precision.
inline constexpr Rule outside_domain{"a68.outside-domain", "10.2.3.12"};
Value function_of_real(Calling const& c, double (*quick)(double), int (*exact)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t));
template <double (*quick)(double), int (*exact)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)>
Value real_function(Calling const& c) {
  return function_of_real(c, quick, exact);
}

}  // namespace elab::algol68
