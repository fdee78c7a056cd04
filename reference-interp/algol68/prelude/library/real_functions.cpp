// The extensions "real-functions" and "real-exponents".
#include <cmath>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/prelude/library/special_functions.hpp"

namespace elab::algol68::library {
namespace {

using Function = Guarded::Function;
// A circular function of an angle of which so many make a turn, or the inverse of one.
using InUnits = int (*)(mpfr_ptr, mpfr_srcptr, unsigned long, mpfr_rnd_t);

constexpr unsigned long degrees = 360;
constexpr unsigned long half_turns = 2;

Guarded given(Calling const& c, std::size_t i) { return {c, c[i]}; }

template <InUnits function, unsigned long turn>
int in_units(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {
  return function(y, x, turn, rounding);
}

template <Function function>
Value plain(Calling const& c) {
  return given(c, 0).then(function).yield(c);
}

template <Function function>
Value of_reciprocal(Calling const& c) {
  return (1 / given(c, 0)).then(function).yield(c);
}

template <unsigned long turn>
Value cotangent(Calling const& c) {
  return (1 / given(c, 0).then(in_units<mpfr_tanu, turn>)).yield(c);
}

Guarded angle(Calling const& c) {
  Guarded const y = given(c, 0);
  Guarded const x = given(c, 1);
  if (mpfr_zero_p(x.get()) != 0 && mpfr_zero_p(y.get()) != 0) has_no_value(c);
  return y.with(mpfr_atan2, x);
}

Value arctan2(Calling const& c) {
  std::optional<double> const quick = angle_of_doubles(c[0], c[1]);
  return quick ? Value::of_real(*quick) : angle(c).yield(c);
}

// In the host's longer reals, so that the root of a cube is exact.
double cube_root(double x) { return static_cast<double>(std::cbrt(static_cast<long double>(x + 0.0))); }

// The base may be integral.
Value real_power(Calling const& c) {
  Value base = parameter(c, 0);
  if (c.standard.mode->parts[0]->is(Head::Kind::integral)) base = real_from_integer(site_of(c), base);
  if (base.is(machine::Kind::real))
    if (double const y = std::pow(base.real(), parameter(c, 1).real()); std::isfinite(y)) return Value::of_real(y);
  return Guarded(c, base).with(mpfr_pow, given(c, 1)).yield(c);
}

Guarded ln_factorial(Calling const& c, Guarded const& n) {
  if (n < 0) has_no_value(c);
  return ln_gamma(n + 1);
}

Guarded ln_choose(Calling const& c) {
  Guarded const n = given(c, 0);
  Guarded const k = given(c, 1);
  return ln_factorial(c, n) - ln_factorial(c, k) - ln_factorial(c, n - k);
}

// The 12-6 potential, and the force as a68g gives it: in units of the depth to a diameter.
template <bool force>
Value lennard_jones(Calling const& c) {
  Guarded const ratio = given(c, 1) / given(c, 2);
  Guarded const u = ratio.with(mpfr_pow, ratio.like(6));
  return (given(c, 0) * u * (force ? ratio * (1 - u * 2) * 24 : (u - 1) * 4)).yield(c);
}

constexpr PseudoComment real_functions_table[] = {
    {"real power", real_power},
    {"log", real_function<std::log10, mpfr_log10>},
    {"ln1p", real_function<std::log1p, mpfr_log1p>},
    {"cbrt", real_function<cube_root, mpfr_cbrt>},
    {"sinh", real_function<std::sinh, mpfr_sinh>},
    {"cosh", real_function<std::cosh, mpfr_cosh>},
    {"tanh", real_function<std::tanh, mpfr_tanh>},
    {"arcsinh", real_function<std::asinh, mpfr_asinh>},
    {"arccosh", real_function<std::acosh, mpfr_acosh>},
    {"arctanh", real_function<std::atanh, mpfr_atanh>},
    {"erf", real_function<std::erf, mpfr_erf>},
    {"erfc", real_function<std::erfc, mpfr_erfc>},
    {"gamma", real_function<std::tgamma, mpfr_gamma>},
    {"cot", plain<mpfr_cot>},
    {"sec", plain<mpfr_sec>},
    {"csc", plain<mpfr_csc>},
    {"arccot", of_reciprocal<mpfr_atan>},
    {"arcsec", of_reciprocal<mpfr_acos>},
    {"arccsc", of_reciprocal<mpfr_asin>},
    {"sin dg", plain<in_units<mpfr_sinu, degrees>>},
    {"cos dg", plain<in_units<mpfr_cosu, degrees>>},
    {"tan dg", plain<in_units<mpfr_tanu, degrees>>},
    {"cot dg", cotangent<degrees>},
    {"sin pi", plain<mpfr_sinpi>},
    {"cos pi", plain<mpfr_cospi>},
    {"tan pi", plain<mpfr_tanpi>},
    {"cot pi", cotangent<half_turns>},
    {"arcsin dg", plain<in_units<mpfr_asinu, degrees>>},
    {"arccos dg", plain<in_units<mpfr_acosu, degrees>>},
    {"arctan dg", plain<in_units<mpfr_atanu, degrees>>},
    {"arccot dg", of_reciprocal<in_units<mpfr_atanu, degrees>>},
    {"arctan2", arctan2},
    {"arctan2 dg", [](Calling const& c) { return (angle(c) * 180 / given(c, 0).pi()).yield(c); }},
    {"ln gamma", [](Calling const& c) { return ln_gamma(given(c, 0)).yield(c); }},
    {"beta", [](Calling const& c) { return given(c, 0).with(mpfr_beta, given(c, 1)).yield(c); }},
    {"ln beta", [](Calling const& c) { return ln_beta(given(c, 0), given(c, 1)).yield(c); }},
    {"inverse erf", [](Calling const& c) { return inverse_erf(c, given(c, 0)).yield(c); }},
    {"inverse erfc", [](Calling const& c) { return inverse_erfc(c, given(c, 0)).yield(c); }},
    {"beta inc", [](Calling const& c) { return incomplete_beta(c, given(c, 0), given(c, 1), given(c, 2)).yield(c); }},
    {"gamma inc", [](Calling const& c) { return upper_gamma(c, given(c, 0), given(c, 1)).yield(c); }},
    {"gamma inc gf", [](Calling const& c) { return scaled_gamma(c, given(c, 0), given(c, 1)).yield(c); }},
    {"gamma inc g",
     [](Calling const& c) { return general_gamma(c, given(c, 0), given(c, 1), given(c, 2), given(c, 3)).yield(c); }},
    {"fact", [](Calling const& c) { return ln_factorial(c, given(c, 0)).then(mpfr_exp).yield(c); }},
    {"ln fact", [](Calling const& c) { return ln_factorial(c, given(c, 0)).yield(c); }},
    {"choose", [](Calling const& c) { return ln_choose(c).then(mpfr_exp).yield(c); }},
    {"ln choose", [](Calling const& c) { return ln_choose(c).yield(c); }},
    {"lennard jones energy", lennard_jones<false>},
    {"lennard jones force", lennard_jones<true>},
};

}  // namespace

std::span<PseudoComment const> real_functions() { return real_functions_table; }

}  // namespace elab::algol68::library
