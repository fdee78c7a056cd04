// RR 10.2.3.8: bits and associated operations. The last element is the least significant binary digit.
#include <fmt/core.h>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/numerals.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule shift_too_far{"a68.shift-too-far", "10.2.3.8.g"};
constexpr Rule too_many_bits{"a68.too-many-bits", "10.2.3.8.l"};

// g
Value shifted(Site const& site, mpz_class const& a, std::int64_t left) {
  int const width = bits_width(site.m, site.size);
  if (left > width || left < -width)
    undefined(shift_too_far, site.at, fmt::format("{} bits are shifted by {} places", width, std::abs(left)));
  auto const places = static_cast<mp_bitcnt_t>(std::abs(left));
  return bits_within_width(site, left >= 0 ? mpz_class(a << places) : mpz_class(a >> places));
}

// i
mpz_class number_in(Site const& site, Value bits) {
  mpz_class number = integer_in(bits);
  if (!bit_of(site.m, bits, site.size, 1)) return number;
  if (!site.m.profile().has("twos-complement") && (site.size != 0 || !site.m.profile().has("signed-bits")))
    return number;
  return number - (mpz_class(1) << static_cast<mp_bitcnt_t>(bits_width(site.m, site.size)));
}

}  // namespace

void require_element(Site const& site, Rule const& rule, std::int64_t i, int width) {
  if (i < 1 || i > width)
    undefined(rule, site.at, fmt::format("element {} is asked for, but the elements go from 1 to {}", i, width));
}

Value bits_within_width(Site const& site, mpz_class const& bits) {
  mpz_class kept;
  mpz_fdiv_r_2exp(kept.get_mpz_t(), bits.get_mpz_t(), static_cast<mp_bitcnt_t>(bits_width(site.m, site.size)));
  return bits_value(site.m, kept);
}

Value on_bits(Site const& site, Operation operation, Value a) {
  switch (operation) {
    case Operation::abs: return integer_within_range(site, number_in(site, a));
    case Operation::not_: return bits_within_width(site, ~integer_in(a));
    case Operation::leng:
    case Operation::shorten: return bits_within_width(site, integer_in(a));
    default: no_such_operation();
  }
}

Value on_bits(Site const& site, Operation operation, Value a, Value b) {
  if (operation == Operation::elem) {
    require_element(site, no_such_bit, a.integer(), bits_width(site.m, site.size));
    return Value::of_boolean(bit_of(site.m, b, site.size, static_cast<int>(a.integer())));
  }
  mpz_class const x = integer_in(a);
  mpz_class const y = integer_in(b);
  switch (operation) {
    case Operation::eq:
    case Operation::ne: return related(operation, cmp(x, y), 0);
    case Operation::le: return Value::of_boolean((x | y) == y);
    case Operation::ge: return Value::of_boolean((x | y) == x);
    case Operation::or_: return bits_value(site.m, x | y);
    case Operation::and_: return bits_value(site.m, x & y);
    case Operation::xor_: return bits_value(site.m, x ^ y);  // the extension "exclusive-or"
    case Operation::power:
    case Operation::shl: return shifted(site, x, b.integer());
    case Operation::down:
    case Operation::shr: return shifted(site, x, -b.integer());
    default: no_such_operation();
  }
}

Value bits_pack(Calling const& c) {
  auto const& row = *machine::descriptor_of(defined(c[0], c.at, "packed"));
  int const width = bits_width(c.m, c.standard.size);
  if (row.count() > static_cast<std::size_t>(width))
    undefined(too_many_bits, c.at, fmt::format("{} truth values are packed into {} bits", row.count(), width));
  mpz_class bits;
  machine::for_each_element(row, [&](std::uint32_t cell) {
    bits = 2 * bits + (defined(row.elements()->cells()[cell], c.at, "packed").boolean() ? 1 : 0);
  });
  return bits_value(c.m, bits);
}

}  // namespace elab::algol68
