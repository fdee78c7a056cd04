// Brings numbers into the range of their size, as ga68 does.
#include "reference-interp/algol68/prelude/gnu/integers.hpp"

#include <algorithm>

#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"

namespace elab::algol68::gnu {
namespace {

mpz_class count_of_integers(Site const& site) { return size_of(site.m, site.size).max_int - min_int(site) + 1; }

}  // namespace

mpz_class min_int(Site const& site) {
  return -size_of(site.m, site.size).max_int - (site.m.profile().has("twos-complement") ? 1 : 0);
}

Counting counting_in(Elaboration const& m) {
  return {-m.max_int() - (m.profile().has("twos-complement") ? 1 : 0), m.profile().has("loops-end-at-overflow")};
}

mpz_class wrapped(Site const& site, mpz_class const& result) {
  mpz_class const least = min_int(site);
  mpz_class const count = count_of_integers(site);
  mpz_class above_least = result - least;
  mpz_mod(above_least.get_mpz_t(), above_least.get_mpz_t(), count.get_mpz_t());
  return least + above_least;
}

mpz_class wrapped_power(Site const& site, mpz_class const& base, std::int64_t exponent) {
  mpz_class power;
  mpz_powm_ui(power.get_mpz_t(), base.get_mpz_t(), static_cast<unsigned long>(exponent),
              count_of_integers(site).get_mpz_t());
  return wrapped(site, power);
}

mpz_class saturated(Site const& site, mpz_class const& integer) {
  if (!site.m.profile().has("saturating-shorten")) return integer;
  mpz_class const least = min_int(site);
  return std::clamp(integer, least, size_of(site.m, site.size).max_int);
}

Value saturated(Site const& site, Value real) {
  if (!site.m.profile().has("saturating-shorten")) return real;
  Real const x(real);
  Real nearest(size_of(site.m, site.size).precision);
  set_to_max_real(nearest.get(), size_of(site.m, site.size));
  if (mpfr_cmpabs(x.get(), nearest.get()) <= 0) return real;
  mpfr_copysign(nearest.get(), nearest.get(), x.get(), MPFR_RNDN);
  return boxed_real(site.m, nearest);
}

}  // namespace elab::algol68::gnu
