#include "reference-interp/algol68/transput/conversions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/numerals.hpp"
#include "reference-interp/algol68/transput/features.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule no_room_for_digits{"a68.conversion-width", "10.3.2.1"};

std::string repeated(std::int64_t count, char character) {
  std::string text;
  return text.assign(static_cast<std::size_t>(count), character);
}

std::string errorchars(Calling const& c, std::int64_t width) {
  return repeated(std::max<std::int64_t>(std::abs(width), 1), character_set(c.m).errorchar);
}

std::string without_room(Calling const& c, std::int64_t width, std::string message) {
  if (!c.m.state<TransputFeatures>().errorchars_for_bad_widths) undefined(no_room_for_digits, c.at, std::move(message));
  return errorchars(c, width);
}

// What a width leaves when the sign, if one is shown, has its place.
std::int64_t room_in(std::int64_t width, bool negative) { return std::abs(width) - (negative || width > 0 ? 1 : 0); }

std::string signed_and_padded(std::string digits, bool negative, std::int64_t width) {
  if (negative || width > 0) digits.insert(0, 1, negative ? '-' : '+');
  std::int64_t const spaces = std::abs(width) - std::ssize(digits);
  return spaces > 0 ? repeated(spaces, ' ') + digits : digits;
}

std::optional<std::string> whole_within(std::string digits, std::int64_t width) {
  bool const negative = digits.front() == '-';
  if (negative) digits.erase(0, 1);
  if (width != 0 && std::ssize(digits) > room_in(width, negative)) return std::nullopt;
  return signed_and_padded(std::move(digits), negative, width);
}

mpq_class power_of_ten(std::int64_t exponent) {
  mpq_class power;
  mpz_ui_pow_ui(power.get_num_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
  if (exponent < 0) mpq_inv(power.get_mpq_t(), power.get_mpq_t());
  return power;
}

// The digits of the integer nearest to `magnitude` times ten to the `exponent`. Zero has none. The denominator is a
// power of two, so the places beyond its exponent are zeros, which need no arithmetic however many are asked for.
std::string rounded_digits(mpq_class const& magnitude, std::int64_t exponent) {
  auto const places = static_cast<std::int64_t>(mpz_sizeinbase(magnitude.get_den_mpz_t(), 2));
  mpq_class const scaled = magnitude * power_of_ten(std::min(exponent, places));
  mpz_class const nearest = (2 * scaled.get_num() + scaled.get_den()) / (2 * scaled.get_den());
  return nearest == 0 ? std::string() : nearest.get_str() + repeated(std::max<std::int64_t>(exponent - places, 0), '0');
}

// The same for the magnitude of a real value. std::to_chars is exact too, but takes a tie to the even digit.
std::string rounded_digits(Value real, std::int64_t after) {
  std::array<char, 64> buffer{};
  if (real.is(machine::Kind::real) && after < std::ssize(buffer)) {
    double const magnitude = std::abs(real.real());
    int const places = static_cast<int>(after);
    bool const is_tie = std::fmod(std::ldexp(magnitude, places + 1), 2) == 1;
    auto const [end, error] = std::to_chars(buffer.begin(), buffer.end(), magnitude, std::chars_format::fixed, places);
    if (!is_tie && error == std::errc{}) {
      std::string digits(buffer.begin(), std::remove(buffer.begin(), end, '.'));
      return digits.erase(0, digits.find_first_not_of('0'));
    }
  }
  return rounded_digits(abs(exact_value_of_real(real)), after);
}

// RR 10.3.2.1.f: the last `after` digits follow a point.
std::string with_point(Calling const& c, std::string digits, std::int64_t after, int size) {
  if (std::ssize(digits) < after) digits.insert(0, repeated(after - std::ssize(digits), '0'));
  if (c.m.state<TransputFeatures>().zeros_beyond_real_width) {
    int const kept = real_width(c.m, size);
    if (std::ssize(digits) > kept) std::fill(digits.begin() + kept, digits.end(), '0');
  }
  if (after > 0) digits.insert(digits.end() - after, '.');
  return digits;
}

// A number below 1 has a zero before its point if a width leaves room, or if it would otherwise have no digit.
std::string fixed_within(std::string digits, bool negative, std::int64_t width) {
  if (digits.empty() || (digits.front() == '.' && std::ssize(digits) < room_in(width, negative)))
    digits.insert(0, 1, '0');
  return signed_and_padded(std::move(digits), negative, width);
}

Value real_of(Calling const& c, Number number) {
  Site const site{c.m, number.size, c.at};
  return number.is_integral ? real_from_integer(site, number.value) : for_decimal_digits(site, number.value);
}

bool is_negative(Value real) {
  return real.is(machine::Kind::real) ? real.real() < 0 : sgn(exact_value_of_real(real)) < 0;
}

// The n for which a positive `magnitude` is less than ten to the n, but not less than a tenth of that.
std::int64_t order_of(mpq_class const& magnitude) {
  auto const length = [](mpz_class const& n) { return static_cast<std::int64_t>(mpz_sizeinbase(n.get_mpz_t(), 10)); };
  std::int64_t order = length(magnitude.get_num()) - length(magnitude.get_den()) - 1;
  while (magnitude >= power_of_ten(order)) ++order;
  return order;
}

struct Standardized {
  std::string digits;
  std::int64_t exponent = 0;
};

// RR 10.3.2.1.g
Standardized standardized(mpq_class const& magnitude, std::int64_t before, std::int64_t after) {
  if (magnitude == 0) return {};
  std::int64_t const exponent = order_of(magnitude) - before;
  std::string digits = rounded_digits(magnitude, after - exponent);
  if (std::ssize(digits) == before + after) return {std::move(digits), exponent};
  digits.pop_back();  // rounding carried into a new place
  return {std::move(digits), exponent + 1};
}

}  // namespace

std::int64_t affordable(Calling const& c, std::int64_t count) {
  constexpr std::int64_t few = 1 << 10;
  constexpr std::int64_t most = std::int64_t{1} << 31;
  if (count < -most || count > most) c.m.heap().exhausted();
  count = std::abs(count);
  if (count > few) {
    std::size_t const bytes = static_cast<std::size_t>(count) * sizeof(Value);
    c.m.heap().charge(bytes);
    c.m.heap().refund(bytes);
  }
  return count;
}

Decimal decimal_of(Calling const& c, Number number, std::int64_t after, std::optional<std::int64_t> before) {
  Value const real = real_of(c, number);
  auto [digits, exponent] =
      before ? standardized(abs(exact_value_of_real(real)), *before, after) : Standardized{rounded_digits(real, after)};
  digits = with_point(c, std::move(digits), after, number.size);
  std::erase(digits, '.');
  return {is_negative(real), std::move(digits), exponent};
}

std::string whole(Calling const& c, Number number, std::int64_t width) {
  if (!number.is_integral) return fixed(c, number, width, 0);
  affordable(c, width);
  std::optional<std::string> text = whole_within(digits_of_integer(number.value), width);
  return text ? std::move(*text) : errorchars(c, width);
}

std::string fixed(Calling const& c, Number number, std::int64_t width, std::int64_t after) {
  affordable(c, width);
  Value const real = real_of(c, number);
  bool const negative = is_negative(real);
  std::int64_t const room = room_in(width, negative);
  if (after < 0) return without_room(c, width, fmt::format("{} digits are asked for after the point", after));
  if (width != 0 && room <= after)
    return without_room(
        c, width, fmt::format("a width of {} has no room for a number with {} digits after the point", width, after));
  affordable(c, after);
  // Places after the point are given up until the number fits.
  while (true) {
    std::string digits = with_point(c, rounded_digits(real, after), after, number.size);
    std::int64_t const excess = std::ssize(digits) - room;
    if (width == 0 || excess <= 0) return fixed_within(std::move(digits), negative, width);
    if (after == 0) return errorchars(c, width);
    after = std::max<std::int64_t>(after - excess, 0);
  }
}

std::string floating(Calling const& c, Number number, std::int64_t width, std::int64_t after, std::int64_t exp) {
  std::int64_t const length = affordable(c, width);
  mpq_class const exact = exact_value_of_real(real_of(c, number));
  // Places after the point are given up to the exponent until that fits.
  while (after >= 0 && after < length && -length < exp && exp < length) {
    std::int64_t const stagnant = length - std::abs(exp) - 1;
    std::int64_t const before = stagnant - (after == 0 ? 0 : after + 1) - 1;
    if (before < 0 || before + after == 0) break;
    c.m.step(c.at);
    auto [digits, exponent] = standardized(abs(exact), before, after);
    if (auto const tail = whole_within(std::to_string(exponent), exp); tail && exp != 0)
      return fixed_within(with_point(c, std::move(digits), after, number.size), exact < 0,
                          width < 0 ? -stagnant : stagnant) +
             character_set(c.m).times_ten + *tail;
    after = std::max<std::int64_t>(after - 1, 0);
    exp += exp > 0 ? 1 : -1;
  }
  return without_room(c, width,
                      fmt::format("a width of {} has no room for a number with {} digits after the point and an "
                                  "exponent of width {}",
                                  width, after, exp));
}

std::string engineering(Calling const& c, Number number, std::int64_t width, std::int64_t after, std::int64_t exp,
                        std::int64_t multiple) {
  std::int64_t const stagnant = affordable(c, width) - affordable(c, exp) - 1;
  std::int64_t const usual = stagnant - (affordable(c, after) == 0 ? 0 : after + 1) - 1;
  if (after < 0 || usual < 0 || usual + after == 0) return floating(c, number, width, after, exp);
  mpq_class const exact = exact_value_of_real(real_of(c, number));
  std::int64_t const step = affordable(c, multiple);
  std::int64_t const usual_exponent = standardized(abs(exact), usual, after).exponent;
  std::int64_t const before = multiple > 0 ? usual + (usual_exponent % step + step) % step : step;
  std::int64_t const exponent = exact == 0 ? 0 : usual_exponent + usual - before;
  std::int64_t const places = std::max<std::int64_t>(usual + after - before, 0);
  std::string digits = with_point(c, rounded_digits(abs(exact), places - exponent), places, number.size);
  std::optional<std::string> const tail = whole_within(std::to_string(exponent), exp);
  // As in `float`, a place after the point is given up to an exponent that needs it.
  if (!tail || exp == 0)
    return engineering(c, number, width, std::max<std::int64_t>(after - 1, 0), exp > 0 ? exp + 1 : exp - 1, multiple);
  if (std::ssize(digits) > room_in(width < 0 ? -stagnant : stagnant, exact < 0)) return errorchars(c, width);
  return fixed_within(std::move(digits), exact < 0, width < 0 ? -stagnant : stagnant) + character_set(c.m).times_ten +
         *tail;
}

}  // namespace elab::algol68
