// The extension "complex-functions": principal values. On a branch cut, a zero part counts as just above zero.
#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/library/guarded.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"

namespace elab::algol68::library {
namespace {

struct Complex {
  Guarded x;
  Guarded y;
};
using ComplexFunction = Complex (*)(Complex const&);

Complex square_root(Complex const& z) {
  Guarded const greater = ((z.x.with(mpfr_hypot, z.y) + (z.x < 0 ? -z.x : z.x)) / 2).then(mpfr_sqrt);
  if (!(greater > 0)) return {greater, z.y};
  Guarded const lesser = z.y / greater / 2;
  if (!(z.x < 0)) return {greater, lesser};
  return mpfr_signbit(z.y.get()) != 0 ? Complex{-lesser, -greater} : Complex{lesser, greater};
}

Complex exponential(Complex const& z) {
  Guarded const modulus = z.x.then(mpfr_exp);
  return {modulus * z.y.then(mpfr_cos), modulus * z.y.then(mpfr_sin)};
}

Complex logarithm(Complex const& z) { return {z.x.with(mpfr_hypot, z.y).then(mpfr_log), z.y.with(mpfr_atan2, z.x)}; }

Complex sinh(Complex const& z) {
  return {z.x.then(mpfr_sinh) * z.y.then(mpfr_cos), z.x.then(mpfr_cosh) * z.y.then(mpfr_sin)};
}

Complex cosh(Complex const& z) {
  return {z.x.then(mpfr_cosh) * z.y.then(mpfr_cos), z.x.then(mpfr_sinh) * z.y.then(mpfr_sin)};
}

Complex cos(Complex const& z) { return cosh({-z.y, z.x}); }

// In terms that stay finite however great x is.
Complex tanh(Complex const& z) {
  Guarded const t = z.x.then(mpfr_tanh);
  Guarded const u = z.y.then(mpfr_tan);
  Guarded const sech = z.x.then(mpfr_sech);
  Guarded const denominator = t * t * u * u + 1;
  return {t * (u * u + 1) / denominator, u * sech * sech / denominator};
}

// The inverse sine and cosines are taken through two square roots, so that nothing cancels.
Complex arcsin(Complex const& z) {
  Complex const a = square_root({1 - z.x, -z.y});
  Complex const b = square_root({z.x + 1, z.y});
  return {z.x.with(mpfr_atan2, a.x * b.x - a.y * b.y), (a.x * b.y - a.y * b.x).then(mpfr_asinh)};
}

Complex arccosh(Complex const& z) {
  Complex const a = square_root({z.x - 1, z.y});
  Complex const b = square_root({z.x + 1, z.y});
  return {(a.x * b.x + a.y * b.y).then(mpfr_asinh), a.y.with(mpfr_atan2, b.x) * 2};
}

Complex arccos(Complex const& z) {
  Complex const w = arccosh(z);
  return z.y < 0 ? Complex{-w.y, w.x} : Complex{w.y, -w.x};
}

Complex arctanh(Complex const& z) {
  Guarded const rest = 1 - z.x;
  return {(z.x * 4 / (rest * rest + z.y * z.y)).then(mpfr_log1p) / 4,
          (z.y * 2).with(mpfr_atan2, rest * (z.x + 1) - z.y * z.y) / 2};
}

// Exchanging the parts, before and after, turns an odd hyperbolic function into the circular one, and back.
template <ComplexFunction function>
Complex exchanged(Complex const& z) {
  Complex const w = function({z.y, z.x});
  return {w.y, w.x};
}

template <ComplexFunction function>
Value calling(Calling const& c) {
  Value const* const fields = parameter(c, 0).block()->cells();
  Complex const w = function({{c, fields[0]}, {c, fields[1]}});
  return complex_of(site_of(c), w.x.yield(c), w.y.yield(c));
}

constexpr PseudoComment complex_functions_table[] = {
    {"complex sqrt", calling<square_root>},
    {"complex exp", calling<exponential>},
    {"complex ln", calling<logarithm>},
    {"complex sin", calling<exchanged<sinh>>},
    {"complex cos", calling<cos>},
    {"complex tan", calling<exchanged<tanh>>},
    {"complex sinh", calling<sinh>},
    {"complex cosh", calling<cosh>},
    {"complex tanh", calling<tanh>},
    {"complex arcsin", calling<arcsin>},
    {"complex arccos", calling<arccos>},
    {"complex arctan", calling<exchanged<arctanh>>},
    {"complex arcsinh", calling<exchanged<arcsin>>},
    {"complex arccosh", calling<arccosh>},
    {"complex arctanh", calling<arctanh>},
};

}  // namespace

std::span<PseudoComment const> complex_functions() { return complex_functions_table; }

}  // namespace elab::algol68::library
