// RR 10.2.1: environment enquiries.
#include <cmath>
#include <limits>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/bindings.hpp"
#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"

namespace elab::algol68 {
namespace {

Size const& own_size(Calling const& c) { return size_of(c.m, c.standard.size); }

// a, b, d, e, h, i, k, l: the sizes, from 0 in one direction, until they no longer differ in `measure`.
template <auto measure, int direction>
Value distinct_sizes(Calling const& c) {
  int size = 0;
  while (size_of(c.m, size + direction).*measure != size_of(c.m, size).*measure) size += direction;
  return Value::of_integer(1 + size * direction);
}

template <int Size::*width>
Value own_width(Calling const& c) {
  return Value::of_integer(own_size(c).*width);
}

// r, s, t
template <auto which>
Value character(Calling const& c) {
  return Value::of_character(static_cast<unsigned char>(character_set(c.m).*which));
}

// The deviation "decimal-reals"
long decimal_exponent(Calling const& c) { return static_cast<long>(own_size(c).exponent * std::log10(2.0)); }
Value power_of_ten(Calling const& c, long exponent) {
  Real real(own_size(c).precision);
  mpfr_exp10(real.get(), Real(Value::of_real(static_cast<double>(exponent))).get(), MPFR_RNDN);
  return real_within_range(site_of(c), real);
}

// c, f
Value max_int(Calling const& c) { return integral_value(c.m, own_size(c).max_int); }
Value max_real(Calling const& c) {
  if (own_size(c).is_decimal) return power_of_ten(c, decimal_exponent(c));
  Real real(own_size(c).precision);
  set_to_max_real(real.get(), own_size(c));
  return real_within_range(site_of(c), real);
}

// g. Sums are rounded to the nearest, so anything more than half the gap above 1 changes it.
Value small_real(Calling const& c) {
  if (own_size(c).is_decimal) return power_of_ten(c, -own_size(c).real_width);
  int const precision = own_size(c).precision;
  bool const whole_gap = c.m.profile().has("small-real-is-gap");
  Real real(precision);
  mpfr_set_ui_2exp(real.get(), whole_gap ? 2 : 1, -precision, MPFR_RNDN);
  if (!whole_gap) mpfr_nextabove(real.get());
  return real_within_range(site_of(c), real);
}

// The extension "number-enquiries"
Value min_real(Calling const& c) {
  if (own_size(c).is_decimal) return power_of_ten(c, -decimal_exponent(c));
  Real real(own_size(c).precision);
  mpfr_set_ui_2exp(real.get(), 1, 2 - own_size(c).exponent, MPFR_RNDN);
  return real_within_range(site_of(c), real);
}

template <int sign>
Value infinity(Calling const& c) {
  Value const infinite = Value::of_real(sign * std::numeric_limits<double>::infinity());
  return own_size(c).has_double_precision() ? infinite : boxed_real(c.m, Real(infinite));
}

constexpr PseudoComment enquiries[] = {
    {"int lengths", distinct_sizes<&Size::max_int, 1>},
    {"int shorths", distinct_sizes<&Size::max_int, -1>},
    {"max int", max_int},
    {"real lengths", distinct_sizes<&Size::precision, 1>},
    {"real shorths", distinct_sizes<&Size::precision, -1>},
    {"max real", max_real},
    {"small real", small_real},
    {"bits lengths", distinct_sizes<&Size::bits_width, 1>},
    {"bits shorths", distinct_sizes<&Size::bits_width, -1>},
    {"bits width", own_width<&Size::bits_width>},
    {"bytes lengths", distinct_sizes<&Size::bytes_width, 1>},
    {"bytes shorths", distinct_sizes<&Size::bytes_width, -1>},
    {"bytes width", own_width<&Size::bytes_width>},
    {"max abs char", [](Calling const& c) { return Value::of_integer(character_set(c.m).max_abs_char); }},
    {"null character", [](Calling const& c) { return character_set(c.m).null_character(); }},
    {"flip", character<&CharacterSet::flip>},
    {"flop", character<&CharacterSet::flop>},
    {"errorchar", character<&CharacterSet::errorchar>},
    {"exp char", character<&CharacterSet::times_ten>},
    {"blank", [](Calling const&) { return Value::of_character(' '); }},
    {"int width", own_width<&Size::int_width>},
    {"real width", own_width<&Size::real_width>},
    {"exp width", own_width<&Size::exp_width>},
    {"min real", min_real},
    {"infinity", infinity<1>},
    {"minus infinity", infinity<-1>},
    {"mp radix", [](Calling const& c) { return integer_within_range(site_of(c), std::pow(10, digits_in_radix)); }},
};

}  // namespace

std::span<PseudoComment const> environment_enquiries() { return enquiries; }

}  // namespace elab::algol68
