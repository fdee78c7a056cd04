// Lays a number's digits out within the widths that `whole`, `fixed` and `float` are given.
#include "reference-interp/algol68/transput/conversions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/numerals.hpp"
#include "reference-interp/algol68/transput/decimal_digits.hpp"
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
  auto [digits, exponent] = before ? standardized(real, *before, after) : Standardized{rounded_digits(real, after)};
  digits = with_point(c, std::move(digits), after, number.size);
  std::erase(digits, '.');
  return {sign_of_real(real) < 0, std::move(digits), exponent};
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
  bool const negative = sign_of_real(real) < 0;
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
  Value const real = real_of(c, number);
  // Places after the point are given up to the exponent until that fits.
  while (after >= 0 && after < length && -length < exp && exp < length) {
    std::int64_t const stagnant = length - std::abs(exp) - 1;
    std::int64_t const before = stagnant - (after == 0 ? 0 : after + 1) - 1;
    if (before < 0 || before + after == 0) break;
    c.m.step(c.at);
    auto [digits, exponent] = standardized(real, before, after);
    if (auto const tail = whole_within(std::to_string(exponent), exp); tail && exp != 0)
      return fixed_within(with_point(c, std::move(digits), after, number.size), sign_of_real(real) < 0,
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
  Value const real = real_of(c, number);
  std::int64_t const step = affordable(c, multiple);
  std::int64_t const usual_exponent = standardized(real, usual, after).exponent;
  std::int64_t const before = multiple > 0 ? usual + (usual_exponent % step + step) % step : step;
  std::int64_t const exponent = sign_of_real(real) == 0 ? 0 : usual_exponent + usual - before;
  std::int64_t const places = std::max<std::int64_t>(usual + after - before, 0);
  std::string digits = with_point(c, rounded_digits(real, places - exponent), places, number.size);
  std::optional<std::string> const tail = whole_within(std::to_string(exponent), exp);
  // As in `float`, a place after the point is given up to an exponent that needs it.
  if (!tail || exp == 0)
    return engineering(c, number, width, std::max<std::int64_t>(after - 1, 0), exp > 0 ? exp + 1 : exp - 1, multiple);
  if (std::ssize(digits) > room_in(width < 0 ? -stagnant : stagnant, sign_of_real(real) < 0))
    return errorchars(c, width);
  return fixed_within(std::move(digits), sign_of_real(real) < 0, width < 0 ? -stagnant : stagnant) +
         character_set(c.m).times_ten + *tail;
}

}  // namespace elab::algol68
