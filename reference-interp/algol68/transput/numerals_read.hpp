// RR 10.3.2.1.i, j: from strings to numbers. A numeral here is a sign and then digits, in which a space counts as zero.
// A real one may have a point, and then `exponent_mark` and another numeral.
#pragma once

#include <gmpxx.h>

#include <string_view>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

mpz_class integer_in_numeral(std::string_view numeral, int radix);

// Makes `name`, which refers to an integral or real `mode`, refer to the number. False if that is too great.
[[nodiscard]] bool assign_numeral(Calling const& c, Value name, Mode const* mode, std::string_view numeral);

}  // namespace elab::algol68
