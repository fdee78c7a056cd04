// The deviations of ga68's integers: "twos-complement", "integers-wrap-round" and "saturating-shorten".
#pragma once

#include <gmpxx.h>

#include <cstdint>

#include "reference-interp/algol68/prelude/operation.hpp"

namespace elab::algol68::gnu {

// The most negative integer of the site's size: minus max int, or by "twos-complement" one less.
mpz_class min_int(Site const& site);

// How far down a loop can count, and whether it ends where it can count no further ("loops-end-at-overflow").
struct Counting {
  std::int64_t least;
  bool ends_at_overflow;
};
Counting counting_in(Elaboration const& m);

// By "integers-wrap-round", a result that is out of range is brought into it.
mpz_class wrapped(Site const& site, mpz_class const& result);
mpz_class wrapped_power(Site const& site, mpz_class const& base, std::int64_t exponent);

// What SHORTEN is to shorten: by "saturating-shorten", the nearest that the site's size has.
mpz_class saturated(Site const& site, mpz_class const& integer);
Value saturated(Site const& site, Value real);

}  // namespace elab::algol68::gnu
