// Lays long numbers out in blocks. A block never moves, so GMP and MPFR work on its limbs in place.
#include "reference-interp/algol68/prelude/numbers.hpp"

#include <algorithm>
#include <limits>

namespace elab::algol68 {
namespace {

// A boxed value's index says what its block has before the limbs: their signed number, or MPFR's own header.
enum Boxed : std::uint32_t { an_integer, a_real };

Value boxed(Elaboration& m, mpz_class const& integer) {
  std::size_t const count = mpz_size(integer.get_mpz_t());
  machine::Block* const block = m.heap().allocate(0, machine::primal_scope, (1 + count) * sizeof(mp_limb_t));
  auto* const words = static_cast<mp_limb_t*>(block->bytes());
  words[0] = static_cast<mp_limb_t>(static_cast<mp_size_t>(count) * sgn(integer));
  std::copy_n(mpz_limbs_read(integer.get_mpz_t()), count, words + 1);
  return Value::of_block(machine::Kind::boxed, block, an_integer);
}

std::size_t limbs_for(mpfr_prec_t precision) {
  return static_cast<std::size_t>(precision + GMP_NUMB_BITS - 1) / GMP_NUMB_BITS;
}

}  // namespace

Integer::Integer(Value value) : magnitude_(value.bits()), view_{0, value.bits() != 0 ? 1 : 0, &magnitude_} {
  if (value.is(machine::Kind::boxed)) {
    auto* const words = static_cast<mp_limb_t*>(value.block()->bytes());
    view_ = {0, static_cast<int>(words[0]), words + 1};
  } else if (value.is(machine::Kind::integer) && value.integer() < 0) {
    magnitude_ = 0 - magnitude_;
    view_ = {0, -1, &magnitude_};
  }
}

Value integral_value(Elaboration& m, mpz_class const& integer) {
  bool const fits = mpz_size(integer.get_mpz_t()) <= 1 && integer.fits_slong_p();
  return fits ? Value::of_integer(integer.get_si()) : boxed(m, integer);
}

Value bits_value(Elaboration& m, mpz_class const& bits) {
  return bits.fits_ulong_p() ? Value::of_bits(bits.get_ui()) : boxed(m, bits);
}

void Real::begin(mpfr_prec_t precision) {
  if (limbs_for(precision) > few_limbs_.size()) return mpfr_init2(&number_, precision);
  mpfr_custom_init_set(&number_, MPFR_NAN_KIND, 0, precision, few_limbs_.data());
}

Real::Real(Value number) {
  if (number.is(machine::Kind::real)) {
    begin(std::numeric_limits<double>::digits);
    mpfr_set_d(&number_, number.real(), MPFR_RNDN);
  } else if (number.index() == a_real) {
    begin(mpfr_get_prec(number_in_box(number)));
    mpfr_set(&number_, number_in_box(number), MPFR_RNDN);
  } else {
    Integer const integer(number);
    begin(static_cast<mpfr_prec_t>(mpz_sizeinbase(integer.get(), 2)));
    mpfr_set_z(&number_, integer.get(), MPFR_RNDN);
  }
}

Real::~Real() {
  if (mpfr_custom_get_significand(&number_) != few_limbs_.data()) mpfr_clear(&number_);
}

Value new_boxed_real(Elaboration& m, mpfr_prec_t precision) {
  machine::Block* const block =
      m.heap().allocate(0, machine::primal_scope, sizeof(__mpfr_struct) + limbs_for(precision) * sizeof(mp_limb_t));
  auto* const number = static_cast<mpfr_ptr>(block->bytes());
  mpfr_custom_init_set(number, MPFR_ZERO_KIND, 0, precision, static_cast<void*>(number + 1));
  return Value::of_block(machine::Kind::boxed, block, a_real);
}

Value boxed_real(Elaboration& m, Real const& real) {
  Value const box = new_boxed_real(m, mpfr_get_prec(real.get()));
  if (mpfr_zero_p(real.get()) == 0) mpfr_set(number_in_box(box), real.get(), MPFR_RNDN);
  return box;
}

}  // namespace elab::algol68
