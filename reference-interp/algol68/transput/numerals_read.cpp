// Converts a numeral that has been read, if its number is within range.
#include "reference-interp/algol68/transput/numerals_read.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "support/text/real_numerals.hpp"

namespace elab::algol68 {
namespace {

// With a zero after its sign, since a replicator may have left it without digits.
std::string with_zeros(std::string_view numeral) {
  std::string text(numeral);
  std::ranges::replace(text, ' ', '0');
  return text.insert(1, "0");
}

// RR 10.3.2.1.i
std::optional<Value> string_to_int(Elaboration& m, std::string_view numeral, int size) {
  mpz_class const integer = integer_in_numeral(numeral, 10);
  if (abs(integer) > size_of(m, size).max_int) return std::nullopt;
  return integral_value(m, integer);
}

// RR 10.3.2.1.j: the real that is nearest.
std::optional<Value> string_to_real(Site const& site, std::string_view numeral) {
  std::size_t const e = numeral.find(exponent_mark);
  std::string text = with_zeros(numeral.substr(0, e));
  if (e != std::string_view::npos) {
    std::optional<Value> const exponent = string_to_int(site.m, numeral.substr(e + 1), 0);
    if (!exponent) return std::nullopt;
    text += 'e' + std::to_string(exponent->integer());
  }
  Size const& size = size_of(site.m, site.size);
  if (size.has_double_precision()) {
    double const real = nearest_real(text);
    return std::isfinite(real) ? std::optional(Value::of_real(real)) : std::nullopt;
  }
  Real real(size.precision);
  mpfr_set_str(real.get(), text.c_str(), 10, MPFR_RNDN);
  if (mpfr_inf_p(real.get()) != 0 || (mpfr_zero_p(real.get()) == 0 && mpfr_get_exp(real.get()) > size.exponent))
    return std::nullopt;
  return real_within_range(site, real);
}

}  // namespace

mpz_class integer_in_numeral(std::string_view numeral, int radix) {
  mpz_class const magnitude(with_zeros(numeral).substr(1), radix);
  return numeral.front() == '-' ? mpz_class(-magnitude) : magnitude;
}

bool assign_numeral(Calling const& c, Value name, Mode const* mode, std::string_view numeral) {
  std::optional<Value> const number = mode->is(Head::Kind::integral) ? string_to_int(c.m, numeral, mode->size)
                                                                     : string_to_real({c.m, mode->size, c.at}, numeral);
  if (number) assign(c.m, *number, name, mode, c.at);
  return number.has_value();
}

}  // namespace elab::algol68
