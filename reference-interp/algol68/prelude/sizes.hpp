// The ranges and widths that the profile gives the values of each size.
#pragma once

#include <gmpxx.h>
#include <mpfr.h>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// The extension "precision-pragmat" gives decimal digits in groups of so many.
inline constexpr int digits_in_radix = 9;

// RR 2.1.3.1.d, 10.2.1: what the profile chooses for the values of one size.
struct Size {
  mpz_class max_int;
  int precision = 0;  // of a real, in binary digits
  int exponent = 0;   // a real is less than 2 to this power
  int bits_width = 0;
  int bytes_width = 0;
  int int_width = 0;
  int real_width = 0;
  int exp_width = 0;
  bool is_decimal = false;  // the bounds of its reals are powers of ten

  [[nodiscard]] bool has_double_precision() const { return precision == 53 && exponent == 1024; }
};

// RR 10.2.1.f: the greatest binary real of the size. `real` has its precision.
void set_to_max_real(mpfr_ptr real, Size const& size);

// A size beyond the extra lengths or shorths is as the last of them.
Size const& size_of(Elaboration& m, int size);

}  // namespace elab::algol68
