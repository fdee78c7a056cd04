// How numbers are held. An integer, or bits read as an unsigned integer, is boxed only if it does not fit 64 bits. A
// real is boxed unless its size has double precision. None of these functions checks a range.
#pragma once

#include <gmpxx.h>
#include <mpfr.h>

#include <array>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// A defined integral or bits value, as GMP can read it where it lies.
class Integer {
 public:
  explicit Integer(Value value);
  Integer(Integer const&) = delete;
  Integer& operator=(Integer const&) = delete;

  [[nodiscard]] mpz_srcptr get() const { return &view_; }

 private:
  mp_limb_t magnitude_;  // of one that is not boxed
  __mpz_struct view_;
};

inline mpz_class integer_in(Value value) { return mpz_class(Integer(value).get()); }
Value integral_value(Elaboration& m, mpz_class const& integer);
Value bits_value(Elaboration& m, mpz_class const& bits);

// A real that can be changed, though not in its precision.
class Real {
 public:
  explicit Real(mpfr_prec_t precision) { begin(precision); }
  // Exactly the defined real value, or boxed integer.
  explicit Real(Value number);
  Real(Real const&) = delete;
  Real& operator=(Real const&) = delete;
  ~Real();

  [[nodiscard]] mpfr_ptr get() { return &number_; }
  [[nodiscard]] mpfr_srcptr get() const { return &number_; }

 private:
  void begin(mpfr_prec_t precision);

  __mpfr_struct number_{};
  std::array<mp_limb_t, 6> few_limbs_{};  // enough for the usual sizes, which then need no allocation
};

// A new boxed zero, whose number may be set until the value is given out. No real value is a zero with a minus sign.
Value new_boxed_real(Elaboration& m, mpfr_prec_t precision);
inline mpfr_ptr number_in_box(Value real) { return static_cast<mpfr_ptr>(real.block()->bytes()); }
// `real` is finite, or one of the library's infinities.
Value boxed_real(Elaboration& m, Real const& real);

}  // namespace elab::algol68
