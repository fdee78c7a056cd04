// The decimal digits of a real's exact value, rounded with a half away from zero. Each real here is finite.
#pragma once

#include <cstdint>
#include <string>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// The digits of the integer that is nearest to the magnitude times ten to the `places`. Zero has none.
std::string rounded_digits(Value real, std::int64_t places);

// RR 10.3.2.1.g: the magnitude with so many digits before and after its point, of which there is at least one, and the
// power of ten that makes up for that. Zero has no digits.
struct Standardized {
  std::string digits;
  std::int64_t exponent = 0;
};
Standardized standardized(Value real, std::int64_t before, std::int64_t after);

}  // namespace elab::algol68
