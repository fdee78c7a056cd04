// The extension "gnu-prelude", apart from what it has in common with a68g's library.
#include <cstdint>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/gnu/bindings.hpp"
#include "reference-interp/algol68/prelude/gnu/integers.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "support/text/code_points.hpp"

namespace elab::algol68::gnu {
namespace {

using library::parameter;

Value most_negative_real(Calling const& c) {
  Size const& size = size_of(c.m, c.standard.size);
  Real real(size.precision);
  set_to_max_real(real.get(), size);
  return on_real(site_of(c), Operation::minus, real_within_range(site_of(c), real));
}

// The exponent is taken as an INT, for any greater one overflows or leaves nothing.
Value power_of_own_size(Calling const& c) {
  Value const exponent = integer_within_range(site_of(c).with_size(0), integer_in(parameter(c, 1)));
  return on_reals(site_of(c), Operation::power, parameter(c, 0), exponent);
}

// Position 1 is the least significant. One that is out of range selects no bit.
mpz_class selected_bit(Calling const& c) {
  std::int64_t const position = parameter(c, 1).integer();
  if (position < 1 || position > size_of(c.m, c.standard.size).bits_width) return 0;
  return mpz_class(1) << static_cast<mp_bitcnt_t>(position - 1);
}

mpz_class bits(Calling const& c) { return integer_in(parameter(c, 0)); }

constexpr PseudoComment table[] = {
    {"most negative integer", [](Calling const& c) { return integral_value(c.m, min_int(site_of(c))); }},
    {"most negative real", most_negative_real},
    {"replacement char", [](Calling const&) { return Value::of_code_point(replacement_character); }},
    {"eof char", [](Calling const&) { return Value::of_code_point(end_of_file); }},
    {"power of own size", power_of_own_size},
    {"set bit", [](Calling const& c) { return bits_value(c.m, bits(c) | selected_bit(c)); }},
    {"clear bit", [](Calling const& c) { return bits_value(c.m, bits(c) & ~selected_bit(c)); }},
    {"test bit", [](Calling const& c) { return Value::of_boolean((bits(c) & selected_bit(c)) != 0); }},
};

}  // namespace

std::span<PseudoComment const> extended_prelude() { return table; }

}  // namespace elab::algol68::gnu
