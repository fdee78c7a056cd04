// Gives transput the widths of each size, and the digits of integers and bits.
#include "reference-interp/algol68/prelude/numerals.hpp"

#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"

namespace elab::algol68 {

int int_width(Elaboration& m, int size) { return size_of(m, size).int_width; }
int real_width(Elaboration& m, int size) { return size_of(m, size).real_width; }
int exp_width(Elaboration& m, int size) { return size_of(m, size).exp_width; }
int bits_width(Elaboration& m, int size) { return size_of(m, size).bits_width; }

std::string digits_of_integer(Value integer) {
  return integer.is(machine::Kind::integer) ? std::to_string(integer.integer()) : integer_in(integer).get_str();
}

bool bit_of(Elaboration& m, Value bits, int size, int i) {
  auto const place = static_cast<mp_bitcnt_t>(bits_width(m, size) - i);
  return mpz_tstbit(Integer(bits).get(), place) != 0;
}

}  // namespace elab::algol68
