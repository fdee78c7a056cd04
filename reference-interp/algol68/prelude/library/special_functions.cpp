// Works out the inverse error functions and the incomplete integrals, by series, fractions and refinement.
#include "reference-interp/algol68/prelude/library/special_functions.hpp"

namespace elab::algol68::library {
namespace {

// Adds `correction(x)` to x until that no longer matters.
template <class Correction>
Guarded refined(Calling const& c, Guarded x, Correction correction) {
  for (;;) {
    c.m.step(c.at);
    Guarded const change = correction(x);
    x = x + change;
    if (change.is_negligible_beside(x)) return x;
  }
}

// The sum from n = 0 of terms that begin with 1, each of which is the one before times `ratio(n)`.
template <class Ratio>
Guarded series(Calling const& c, Guarded const& like, Ratio ratio) {
  Guarded term = like.like(1);
  double n = 0;
  return refined(c, term, [&](Guarded const&) { return term = term * ratio(++n); });
}

Guarded exp(Guarded const& x) { return x.then(mpfr_exp); }
Guarded ln(Guarded const& x) { return x.then(mpfr_log); }
Guarded slope_of_erf(Guarded const& x) { return exp(-x * x) * 2 / x.pi().then(mpfr_sqrt); }
Guarded gamma_scale(Guarded const& p, Guarded const& x) { return exp(p * ln(x) - x); }

// Legendre's continued fraction, by Lentz's method. It converges quickly where x exceeds p + 1.
Guarded scaled_upper_gamma(Calling const& c, Guarded const& p, Guarded const& x) {
  Guarded b = x + 1 - p;
  Guarded numerators = b;
  Guarded denominators = b.like(0);
  double n = 0;
  return 1 / refined(c, b, [&](Guarded const& fraction) {
           ++n;
           Guarded const a = (p - n) * n;
           b = b + 2;
           denominators = 1 / (b + a * denominators);
           numerators = b + a / numerators;
           return fraction * (numerators * denominators - 1);
         });
}

Guarded scaled_lower_gamma(Calling const& c, Guarded const& p, Guarded const& x) {
  return series(c, x, [&](double n) { return x / (p + n); }) / p;
}

bool is_positive_infinity(Guarded const& x) { return mpfr_inf_p(x.get()) != 0 && x > 0; }

}  // namespace

Guarded ln_gamma(Guarded const& x) {
  return x.then([](mpfr_ptr y, mpfr_srcptr of, mpfr_rnd_t rounding) {
    int sign = 0;
    return mpfr_lgamma(y, &sign, of, rounding);
  });
}

Guarded ln_beta(Guarded const& a, Guarded const& b) { return ln_gamma(a) + ln_gamma(b) - ln_gamma(a + b); }

// By Newton's method.
Guarded inverse_erf(Calling const& c, Guarded const& y) {
  if (y < 0) return -inverse_erf(c, -y);
  if (y > 0.5) return inverse_erfc(c, 1 - y);
  return refined(c, y, [&](Guarded const& x) { return (y - x.then(mpfr_erf)) / slope_of_erf(x); });
}

// By Newton's method on ln erfc, which is concave, from above the root.
Guarded inverse_erfc(Calling const& c, Guarded const& y) {
  if (!(y > 0 && y < 2)) has_no_value(c);
  if (y > 0.5) return inverse_erf(c, 1 - y);
  return refined(c, (-ln(y)).then(mpfr_sqrt), [&](Guarded const& x) {
    Guarded const erfc = x.then(mpfr_erfc);
    return ln(erfc / y) * erfc / slope_of_erf(x);
  });
}

// The hypergeometric series, taken on the side of the mean where its terms fall from the start.
Guarded incomplete_beta(Calling const& c, Guarded const& a, Guarded const& b, Guarded const& x) {
  if (!(a > 0 && b > 0) || x < 0 || x > 1) has_no_value(c);
  auto const from_zero = [&](Guarded const& p, Guarded const& q, Guarded const& t) {
    return exp(p * ln(t) + q * (-t).then(mpfr_log1p) - ln_beta(p, q)) / p *
           series(c, t, [&](double n) { return (p + q + (n - 1)) / (p + n) * t; });
  };
  return x < (a + 1) / (a + b + 2) ? from_zero(a, b, x) : 1 - from_zero(b, a, 1 - x);
}

Guarded upper_gamma(Calling const& c, Guarded const& p, Guarded const& x) {
  if (!(p > 0) || x < 0) has_no_value(c);
  if (is_positive_infinity(x)) return x.like(0);
  if (p + 1 < x) return gamma_scale(p, x) * scaled_upper_gamma(c, p, x);
  return p.then(mpfr_gamma) - gamma_scale(p, x) * scaled_lower_gamma(c, p, x);
}

Guarded scaled_gamma(Calling const& c, Guarded const& p, Guarded const& x) {
  if (!(p > 0)) has_no_value(c);
  if (x < 0) return exp(x) * series(c, x, [&](double n) { return -x / n * (p + (n - 1)) / (p + n); }) / p;
  if (p + 1 < x) return scaled_upper_gamma(c, p, x);
  return p < x ? upper_gamma(c, p, x) / gamma_scale(p, x) : scaled_lower_gamma(c, p, x);
}

Guarded general_gamma(Calling const& c, Guarded const& p, Guarded const& x, Guarded const& y, Guarded const& mu) {
  if (x < 0 || y < x) has_no_value(c);
  if (p < mu * y) return (upper_gamma(c, p, mu * x) - upper_gamma(c, p, mu * y)) / mu.with(mpfr_pow, p);
  auto const from_zero = [&](Guarded const& t) {
    return t.with(mpfr_pow, p) * exp(-mu * t) * scaled_gamma(c, p, mu * t);
  };
  return from_zero(y) - from_zero(x);
}

}  // namespace elab::algol68::library
