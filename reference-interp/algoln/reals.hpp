// ALGOL N E.2: reals are the finite IEEE doubles.
#pragma once

#include <cmath>
#include <string>

#include "support/findings/finding.hpp"

namespace elab::algoln {

inline constexpr Rule result_finite{"algoln.not-finite", "E.2"};

inline bool is_integer(double real) { return real == std::floor(real); }

// ALGOL N E.4: as `print` writes it.
std::string as_printed(double real);

// With as many digits as tell it from any other, for a message.
std::string as_text(double real);

}  // namespace elab::algoln
