// Reads numerals and widens values, at the sizes that the profile gives them.
#include "reference-interp/algol68/prelude/plain_values.hpp"

#include <fmt/core.h>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/numerals.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/machine/rows.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

constexpr Rule denotation_too_large{"a68.denotation-too-large", "8.1.0.2"};
constexpr Rule bits_denotation_too_long{"a68.bits-denotation-too-long", "8.2.2"};

Value integral_denoted(Site const& site, std::string const& digits) {  // RR 8.1.1.2
  mpz_class const integer(digits, 10);
  mpz_class const& max_int = size_of(site.m, site.size).max_int;
  // The checker has then allowed one more, but only after a minus.
  if (integer > max_int && !site.m.profile().has("checked-denotations"))
    undefined(denotation_too_large, site.at,
              fmt::format("this integer is greater than {}, the largest of its size", max_int.get_str()));
  return integral_value(site.m, integer);
}

Value real_denoted(Site const& site, std::string const& numeral) {  // RR 8.1.2.2.a, b
  Size const& size = size_of(site.m, site.size);
  Real real(size.precision);
  mpfr_set_str(real.get(), numeral.c_str(), 10, MPFR_RNDN);
  if (mpfr_cmp_ui_2exp(real.get(), 1, size.exponent) >= 0)
    undefined(denotation_too_large, site.at, "this real number is greater than the largest of its size");
  return real_within_range(site, real);
}

Value bits_denoted(Site const& site, std::string const& digits, int radix) {
  mpz_class const bits(digits, radix);
  std::size_t const length = mpz_sizeinbase(bits.get_mpz_t(), 2);
  int const width = bits_width(site.m, site.size);
  if (length > static_cast<std::size_t>(width))
    undefined(bits_denotation_too_long, site.at, fmt::format("this needs {} bits, but its size has {}", length, width));
  return bits_value(site.m, bits);
}

Value row_of_booleans(Site const& site, Value bits) {
  int const width = bits_width(site.m, site.size);
  machine::Descriptor* const row =
      machine::new_row(site.m.heap(), static_cast<std::size_t>(width), 0, machine::primal_scope);
  for (int i = 1; i <= width; ++i)
    row->elements()->cells()[i - 1] = Value::of_boolean(bit_of(site.m, bits, site.size, i));
  return machine::row_of(row);
}

}  // namespace

Value yield_of_numeral(Elaboration& m, ast::Denotation const& denotation, Span at) {
  Site const site{m, denotation.size, at};
  if (denotation.kind == ast::Denotation::Kind::integral) return integral_denoted(site, denotation.text);
  if (denotation.kind == ast::Denotation::Kind::real) return real_denoted(site, denotation.text);
  return bits_denoted(site, denotation.text, denotation.radix);
}

Value widened(Elaboration& m, Value value, Mode const* from, Mode const* to, Span at) {
  if (from == to) return value;
  if (to->is(Kind::rows)) return from->is(Kind::bits) ? row_of_booleans({m, from->size, at}, value) : value;
  // Integers and bits are held alike at every size.
  if (to->is(Kind::integral) || to->is(Kind::bits)) return value;
  Site const site{m, size_in(to), at};
  if (to->is(Kind::bytes)) return bytes_from(site, value);
  if (from->is(Kind::structure)) return on_complex(site, Operation::leng, value);
  if (from->is(Kind::integral))
    value = real_from_integer(site, value);
  else if (from->size != site.size)
    value = on_real(site, Operation::leng, value);
  return to->is(Kind::real) ? value : complex_from_real(site, value);
}

}  // namespace elab::algol68
