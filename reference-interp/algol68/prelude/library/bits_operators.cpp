// The extension "bits-operators": single elements, rotations, and bits as unsigned integers.
#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"

namespace elab::algol68::library {
namespace {

constexpr Rule bits_out_of_range{"a68.bits-out-of-range", "10.1.2.c"};

int width(Calling const& c) { return size_of(c.m, c.standard.size).bits_width; }
mpz_class operand(Calling const& c, std::size_t i) { return integer_in(parameter(c, i)); }

template <bool truth>
Value with_element(Calling const& c) {
  std::int64_t const i = parameter(c, 0).integer();
  require_element(site_of(c), no_such_bit, i, width(c));
  mpz_class bits = operand(c, 1);
  (truth ? mpz_setbit : mpz_clrbit)(bits.get_mpz_t(), static_cast<mp_bitcnt_t>(width(c) - i));
  return bits_value(c.m, bits);
}

template <int direction>
Value rotated(Calling const& c) {
  auto const left = static_cast<mp_bitcnt_t>((direction * parameter(c, 1).integer() % width(c) + width(c)) % width(c));
  mpz_class const bits = operand(c, 0);
  return bits_within_width(site_of(c), bits << left | bits >> (static_cast<mp_bitcnt_t>(width(c)) - left));
}

template <Operation inclusion>
Value proper(Calling const& c) {
  return Value::of_boolean(operand(c, 0) != operand(c, 1) && on_bits(site_of(c), inclusion, c[0], c[1]).boolean());
}

Value within_range(Calling const& c, mpz_class const& number) {
  if (number < 0 || mpz_sizeinbase(number.get_mpz_t(), 2) > static_cast<std::size_t>(width(c)))
    undefined(bits_out_of_range, c.at, "the result is negative, or has more binary digits than bits of its size have");
  return bits_value(c.m, number);
}

mpz_class right_divisor(Calling const& c) {
  mpz_class divisor = operand(c, 1);
  require_divisor(site_of(c), divisor.get_mpz_t());
  return divisor;
}

constexpr PseudoComment bits_operators_table[] = {
    {"set element", with_element<true>},
    {"clear element", with_element<false>},
    {"rotate left", rotated<1>},
    {"rotate right", rotated<-1>},
    {"proper subset", proper<Operation::le>},
    {"proper superset", proper<Operation::ge>},
    {"unsigned plus", [](Calling const& c) { return within_range(c, operand(c, 0) + operand(c, 1)); }},
    {"unsigned minus", [](Calling const& c) { return within_range(c, operand(c, 0) - operand(c, 1)); }},
    {"unsigned times", [](Calling const& c) { return within_range(c, operand(c, 0) * operand(c, 1)); }},
    {"unsigned over", [](Calling const& c) { return bits_value(c.m, operand(c, 0) / right_divisor(c)); }},
    {"unsigned mod", [](Calling const& c) { return bits_value(c.m, operand(c, 0) % right_divisor(c)); }},
    {"max bits", [](Calling const& c) { return bits_within_width(site_of(c), -1); }},
};

}  // namespace

std::span<PseudoComment const> bits_operators() { return bits_operators_table; }

}  // namespace elab::algol68::library
