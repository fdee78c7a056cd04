// RR 10.2.3.7: operations on complex operands.
#include <array>
#include <cmath>
#include <cstdlib>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {
namespace {

using enum Operation;

constexpr Rule arg_of_zero{"a68.arg-of-zero", "10.2.3.7.d"};

struct Complex {
  Value re;
  Value im;
};

Complex parts_of(Site const& site, Value z) {
  Value const* const fields = z.block()->cells();
  return {defined(fields[0], site.at, "the real part of an operand"),
          defined(fields[1], site.at, "the imaginary part of an operand")};
}

Value value_of(Site const& site, Complex const& z) { return complex_of(site, z.re, z.im); }

Complex conjugate(Site const& site, Complex const& z) { return {z.re, on_real(site, minus, z.im)}; }

// l
Complex product(Site const& site, Complex const& a, Complex const& b) {
  return {on_reals(site, minus, on_reals(site, times, a.re, b.re), on_reals(site, times, a.im, b.im)),
          on_reals(site, plus, on_reals(site, times, a.re, b.im), on_reals(site, times, a.im, b.re))};
}

Value squared_modulus(Site const& site, Complex const& z) {
  return on_reals(site, plus, on_reals(site, times, z.re, z.re), on_reals(site, times, z.im, z.im));
}

// m
Complex quotient(Site const& site, Complex const& a, Complex const& b) {
  Value const d = squared_modulus(site, b);
  Complex const n = product(site, a, conjugate(site, b));
  return {on_reals(site, divide, n.re, d), on_reals(site, divide, n.im, d)};
}

// t
Complex raised(Site const& site, Complex const& a, std::int64_t b) {
  Complex const one{real_within_range(site, 1.0), real_within_range(site, 0.0)};
  Complex p = one;
  for (std::int64_t n = std::abs(b); n > 0; --n) {
    site.m.step(site.at);
    p = product(site, p, a);
  }
  return b >= 0 ? p : quotient(site, one, p);
}

// c
Value modulus(Site const& site, Complex const& z) {
  Value const square = squared_modulus(site, z);
  if (square.is(machine::Kind::real)) return Value::of_real(std::sqrt(square.real()));
  Real root(size_of(site.m, site.size).precision);
  mpfr_sqrt(root.get(), number_in_box(square), MPFR_RNDN);
  return real_within_range(site, root);
}

// d. No zero has a sign, so that a negative real has the argument pi.
Value argument(Site const& site, Complex const& z) {
  if (std::optional<double> const angle = angle_of_doubles(z.im, z.re)) return Value::of_real(*angle);
  Real const x(z.re);
  Real y(z.im);
  if (mpfr_zero_p(y.get()) != 0) {
    if (mpfr_zero_p(x.get()) != 0) undefined(arg_of_zero, site.at, "ARG is applied to zero, which has no direction");
    mpfr_set_zero(y.get(), 1);
  }
  Real angle(size_of(site.m, site.size).precision);
  mpfr_atan2(angle.get(), y.get(), x.get(), MPFR_RNDN);
  return real_within_range(site, angle);
}

}  // namespace

// The host's longer reals leave a double all but always the nearest.
std::optional<double> angle_of_doubles(Value y, Value x) {
  if (!y.is(machine::Kind::real) || !x.is(machine::Kind::real) || y.real() == 0) return std::nullopt;
  return static_cast<double>(std::atan2(static_cast<long double>(y.real()), static_cast<long double>(x.real())));
}

Value complex_of(Site const& site, Value re, Value im) {
  return machine::structure_of(site.m.heap(), std::array{re, im});
}

Value complex_from_real(Site const& site, Value re) { return complex_of(site, re, real_within_range(site, 0.0)); }

Value on_complex(Site const& site, Operation operation, Value a) {
  // a, b and k inspect no field.
  if (operation == re || operation == im) return a.block()->cells()[operation == re ? 0 : 1];
  if (operation == plus) return a;
  Complex const z = parts_of(site, a);
  switch (operation) {
    case Operation::abs: return modulus(site, z);
    case arg: return argument(site, z);
    case conj: return value_of(site, conjugate(site, z));
    default: return complex_of(site, on_real(site, operation, z.re), on_real(site, operation, z.im));
  }
}

Value on_complexes(Site const& site, Operation operation, Value a, Value b) {
  Complex const x = parts_of(site, a);
  if (operation == power) return value_of(site, raised(site, x, b.integer()));
  Complex const y = parts_of(site, b);
  switch (operation) {
    case eq:
    case ne:
      return related(operation, on_reals(site, eq, x.re, y.re).boolean() && on_reals(site, eq, x.im, y.im).boolean(),
                     true);
    case times: return value_of(site, product(site, x, y));
    case divide: return value_of(site, quotient(site, x, y));
    default: return complex_of(site, on_reals(site, operation, x.re, y.re), on_reals(site, operation, x.im, y.im));
  }
}

}  // namespace elab::algol68
