// The functions of the library that MPFR lacks, or cannot be stopped in. Each term that they take counts as a step.
#pragma once

#include "reference-interp/algol68/prelude/library/guarded.hpp"

namespace elab::algol68::library {

// Of the magnitude.
Guarded ln_gamma(Guarded const& x);
Guarded ln_beta(Guarded const& a, Guarded const& b);

Guarded inverse_erf(Calling const& c, Guarded const& y);
Guarded inverse_erfc(Calling const& c, Guarded const& y);
// The part of beta (a, b) that the integral from 0 to x is.
Guarded incomplete_beta(Calling const& c, Guarded const& a, Guarded const& b, Guarded const& x);
// The integral of t ^ (p - 1) exp (-t) from x to infinity.
Guarded upper_gamma(Calling const& c, Guarded const& p, Guarded const& x);
// That, or the integral from 0 to x if x is at most p, divided by x ^ p exp (-x).
Guarded scaled_gamma(Calling const& c, Guarded const& p, Guarded const& x);
// The integral of t ^ (p - 1) exp (-mu t) from x to y.
Guarded general_gamma(Calling const& c, Guarded const& p, Guarded const& x, Guarded const& y, Guarded const& mu);

}  // namespace elab::algol68::library
