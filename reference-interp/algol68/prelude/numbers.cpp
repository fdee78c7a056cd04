#include "reference-interp/algol68/prelude/numbers.hpp"

#include <algorithm>
#include <limits>

namespace elab::algol68 {
namespace {

using machine::Kind;

// An integer times 2 to the exponent. Its limbs follow.
struct Boxed {
  mpfr_exp_t exponent;
  mp_size_t signed_limbs;

  [[nodiscard]] mp_limb_t* limbs() { return reinterpret_cast<mp_limb_t*>(this + 1); }
};

Value boxed(Elaboration& m, mpz_class const& integer, mpfr_exp_t exponent) {
  std::size_t const count = mpz_size(integer.get_mpz_t());
  machine::Block* const block = m.heap().allocate(0, machine::primal_scope, sizeof(Boxed) + count * sizeof(mp_limb_t));
  auto* const box = static_cast<Boxed*>(block->bytes());
  *box = {exponent, static_cast<mp_size_t>(count) * sgn(integer)};
  std::copy_n(mpz_limbs_read(integer.get_mpz_t()), count, box->limbs());
  return Value::of_block(Kind::boxed, block);
}

Boxed& box_of(Value value) { return *static_cast<Boxed*>(value.block()->bytes()); }

}  // namespace

mpz_class integer_in(Value value) {
  if (value.is(Kind::integer)) return value.integer();
  if (value.is(Kind::bits)) return value.bits();
  __mpz_struct view;
  return mpz_class(mpz_roinit_n(&view, box_of(value).limbs(), box_of(value).signed_limbs));
}

Value integral_value(Elaboration& m, mpz_class const& integer) {
  return integer.fits_slong_p() ? Value::of_integer(integer.get_si()) : boxed(m, integer, 0);
}

Value bits_value(Elaboration& m, mpz_class const& bits) {
  return bits.fits_ulong_p() ? Value::of_bits(bits.get_ui()) : boxed(m, bits, 0);
}

Real::Real(Value real) {
  if (real.is(Kind::real)) {
    mpfr_init2(&number_, std::numeric_limits<double>::digits);
    mpfr_set_d(&number_, real.real(), MPFR_RNDN);
    return;
  }
  mpz_class const digits = integer_in(real);
  mpfr_init2(&number_, static_cast<mpfr_prec_t>(mpz_sizeinbase(digits.get_mpz_t(), 2)));
  mpfr_set_z_2exp(&number_, digits.get_mpz_t(), box_of(real).exponent, MPFR_RNDN);
}

Value boxed_real(Elaboration& m, Real const& real) {
  // So great an exponent overflows when it is read back.
  if (mpfr_inf_p(real.get()) != 0) return boxed(m, mpfr_sgn(real.get()), mpfr_get_emax());
  mpz_class digits;
  mpfr_exp_t const exponent = mpfr_get_z_2exp(digits.get_mpz_t(), real.get());
  return boxed(m, digits, digits == 0 ? 0 : exponent);
}

}  // namespace elab::algol68
