// Has MPFR work on guarded reals, within the limit on time.
#include "reference-interp/algol68/prelude/library/guarded.hpp"

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/long_work.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68::library {
namespace {

constexpr int guard_digits = 96;

}  // namespace

Guarded::Guarded(Calling const& c, Value number)
    : c_(&c), real_(size_of(c.m, c.standard.size).precision + guard_digits) {
  if (defined(number, c.at, "the parameter of a mathematical function").is(machine::Kind::integer)) {
    mpfr_set_si(real_.get(), number.integer(), MPFR_RNDN);
  } else {
    Real const exact(number);
    mpfr_set(real_.get(), exact.get(), MPFR_RNDN);
    if (mpfr_zero_p(get()) != 0) mpfr_set_zero(real_.get(), 1);
  }
}

Guarded::Guarded(Guarded const& other) : c_(other.c_), real_(mpfr_get_prec(other.get())) { *this = other; }

Guarded& Guarded::operator=(Guarded const& other) {
  mpfr_set(real_.get(), other.get(), MPFR_RNDN);
  return *this;
}

Guarded Guarded::like(double number) const {
  Guarded result = *this;
  mpfr_set_d(result.real_.get(), number, MPFR_RNDN);
  return result;
}

Guarded Guarded::pi() const {
  Guarded result = *this;
  mpfr_const_pi(result.real_.get(), MPFR_RNDN);
  return result;
}

Guarded Guarded::then(Function function) const {
  Guarded result = *this;
  set_within_time(*c_, result.real_.get(), [&] { function(result.real_.get(), get(), MPFR_RNDN); });
  return result;
}

Guarded Guarded::with(Dyadic function, Guarded const& other) const {
  Guarded result = *this;
  set_within_time(*c_, result.real_.get(), [&] { function(result.real_.get(), get(), other.get(), MPFR_RNDN); });
  return result;
}

Guarded Guarded::combined(Dyadic operation, Guarded const& other) const {
  Guarded result = *this;
  operation(result.real_.get(), get(), other.get(), MPFR_RNDN);
  return result;
}

bool Guarded::is_negligible_beside(Guarded const& sum) const {
  if (mpfr_regular_p(get()) == 0 || mpfr_number_p(sum.get()) == 0) return true;
  return mpfr_zero_p(sum.get()) == 0 &&
         mpfr_get_exp(sum.get()) - mpfr_get_exp(get()) > mpfr_get_prec(get()) - guard_digits / 2;
}

Value Guarded::yield(Calling const& c) const {
  if (mpfr_nan_p(get()) != 0) has_no_value(c);
  return real_within_range(site_of(c), real_);
}

Guarded operator-(Guarded const& a) { return a * -1.0; }
Guarded operator+(Guarded const& a, Guarded const& b) { return a.combined(mpfr_add, b); }
Guarded operator-(Guarded const& a, Guarded const& b) { return a.combined(mpfr_sub, b); }
Guarded operator*(Guarded const& a, Guarded const& b) { return a.combined(mpfr_mul, b); }
Guarded operator/(Guarded const& a, Guarded const& b) { return a.combined(mpfr_div, b); }

void has_no_value(Calling const& c) {
  undefined(outside_domain, c.at, "`" + c.standard.indicator + "` has no value for what it is given");
}

}  // namespace elab::algol68::library
