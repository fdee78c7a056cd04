#pragma once

#include <gmpxx.h>
#include <mpfr.h>

#include "reference-interp/algol68/elaboration.hpp"

// How numbers are held. An integer, or bits read as an unsigned integer, is boxed only if it does not fit 64 bits. A
// real is boxed unless its size has double precision. None of these functions checks a range.
namespace elab::algol68 {

// Of a defined integral or bits value.
mpz_class integer_in(Value value);
Value integral_value(Elaboration& m, mpz_class const& integer);
Value bits_value(Elaboration& m, mpz_class const& bits);

class Real {
 public:
  explicit Real(mpfr_prec_t precision) { mpfr_init2(&number_, precision); }
  // Exactly the defined real value.
  explicit Real(Value real);
  Real(Real const&) = delete;
  Real& operator=(Real const&) = delete;
  ~Real() { mpfr_clear(&number_); }

  [[nodiscard]] mpfr_ptr get() { return &number_; }
  [[nodiscard]] mpfr_srcptr get() const { return &number_; }

 private:
  __mpfr_struct number_{};
};

// `real` is finite, or one of the library's infinities.
Value boxed_real(Elaboration& m, Real const& real);

}  // namespace elab::algol68
