// Elan-1 library-conversions: between numbers and texts.
#include "reference-interp/elan/library/conversions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "reference-interp/elan/library/library.hpp"
#include "support/text/real_numerals.hpp"

namespace elab::elan {
namespace {

using C = Calling const&;

constexpr std::size_t width_of_put = 11;
constexpr std::size_t digits_of_real = 14;
constexpr std::string_view digits = "0123456789";

std::size_t width(C c, std::size_t parameter) {
  auto const columns = static_cast<std::size_t>(std::max<std::int64_t>(c.integer(parameter), 0));
  require_room_for_text(c.m.heap(), columns);
  return columns;
}

std::string right_aligned(std::string const& text, std::size_t columns) {
  return text.size() > columns ? std::string(columns, '*') : std::string(columns - text.size(), ' ') + text;
}

// The 14 digits that the manual gives a real, in fixed point.
struct FixedPoint {
  std::string whole;  // with its sign
  std::string fraction;

  explicit FixedPoint(double real) {
    std::string const floating = fmt::format("{:.{}e}", std::fabs(real), digits_of_real - 1);
    std::string shown = floating.substr(0, 1) + floating.substr(2, digits_of_real - 1);
    int const exponent = std::atoi(floating.c_str() + floating.find('e') + 1);
    if (exponent < 0) shown.insert(0, static_cast<std::size_t>(-exponent), '0');
    auto const before_point = static_cast<std::size_t>(std::max(exponent, 0)) + 1;
    shown.resize(std::max(shown.size(), before_point), '0');
    whole = (real < 0 ? "-" : "") + shown.substr(0, before_point);
    fraction = shown.substr(before_point);
  }
};

// Digits are cut off, not rounded.
Value real_in_width(C c) {
  std::size_t const columns = width(c, 1);
  FixedPoint const number(c.real(0));
  if (number.whole.size() >= columns) return c.yield(std::string(columns, '*'));
  std::string text = number.whole + "." + number.fraction;
  text.resize(columns, '0');
  return c.yield(text);
}

Value real_with_decimals(C c) {
  std::size_t const columns = width(c, 1);
  std::size_t const decimals = width(c, 2);
  if (columns < decimals + 2) return c.yield(std::string(columns, '*'));
  std::size_t const before_point = columns - decimals - 1;
  FixedPoint number(c.real(0));
  if (number.whole.size() > before_point) number.fraction.assign(decimals, '*');
  number.fraction.resize(decimals, '0');
  return c.yield(right_aligned(number.whole, before_point) + "." + number.fraction);
}

bool take_one_of(std::string_view& text, std::string_view characters) {
  bool const is_there = !text.empty() && characters.find(text.front()) != std::string_view::npos;
  if (is_there) text.remove_prefix(1);
  return is_there;
}

bool take_all_of(std::string_view& text, std::string_view characters) {
  std::size_t const count = std::min(text.find_first_not_of(characters), text.size());
  text.remove_prefix(count);
  return count != 0;
}

Value integer_with_ok(C c) {
  auto const [number, is_ok] = integer_in(c.text(0), c.m.max_int);
  c.assign(1, Value::of_boolean(is_ok));
  return Value::of_integer(number);
}

Value real_with_ok(C c) {
  auto const [number, is_ok] = real_in(c.text(0));
  c.assign(1, Value::of_boolean(is_ok));
  return Value::of_real(number);
}

}  // namespace

std::string as_put(std::int64_t integer) { return fmt::format("{:>{}}", integer, width_of_put); }

// Zero has no sign.
std::string as_put(double real) { return fmt::format("{:e}", real == 0 ? 0.0 : real); }

// Any other character is skipped, and so is a digit that would overflow.
Converted<std::int64_t> integer_in(std::string_view text, std::int64_t max_int) {
  bool const is_negative = text.starts_with('-');
  take_one_of(text, "+-");
  Converted<std::int64_t> converted{0, !text.empty()};
  for (char const c : text) {
    int const digit = c - '0';
    if (digit < 0 || digit > 9 || converted.number > (max_int - digit) / 10) {
      converted.is_ok = false;
    } else {
      converted.number = converted.number * 10 + digit;
    }
  }
  if (is_negative) converted.number = -converted.number;
  return converted;
}

// The number is that of as much of the text as is right.
Converted<double> real_in(std::string_view text) {
  take_all_of(text, " ");
  std::string_view rest = text;
  take_one_of(rest, "+-");
  if (!take_all_of(rest, digits)) return {};
  bool is_ok = !take_one_of(rest, ".") || take_all_of(rest, digits);
  if (take_one_of(rest, "eE")) {
    take_one_of(rest, "+-");
    is_ok = take_all_of(rest, digits) && is_ok;
  }
  double const number = nearest_real(std::string(text.substr(0, text.size() - rest.size())));
  take_all_of(rest, " ");
  return std::isinf(number) ? Converted<double>{} : Converted<double>{number, is_ok && rest.empty()};
}

LibraryRoutines routines_for_conversions() {
  return {
      {"REAL PROC real (INT n)", [](C c) { return Value::of_real(static_cast<double>(c.integer(0))); }},
      {"INT PROC trunc (REAL x)", [](C c) { return whole_as_integer(std::trunc(c.real(0)), c); }},
      {"INT PROC int (REAL x)", [](C c) { return whole_as_integer(std::floor(c.real(0)), c); }},
      {"INT PROC round (REAL x)", [](C c) { return whole_as_integer(std::round(c.real(0)), c); }},
      {"TEXT PROC text (BOOL b)", [](C c) { return c.yield(c.boolean(0) ? "TRUE" : "FALSE"); }},
      {"TEXT PROC text (INT n)", [](C c) { return c.yield(std::to_string(c.integer(0))); }},
      {"TEXT PROC text (INT n, width)",
       [](C c) { return c.yield(right_aligned(std::to_string(c.integer(0)), width(c, 1))); }},
      {"TEXT PROC text (REAL x)", [](C c) { return c.yield(as_put(c.real(0))); }},
      {"TEXT PROC text (REAL x, INT width)", real_in_width},
      {"TEXT PROC text (REAL x, INT width, decimals)", real_with_decimals},
      {"INT PROC int (TEXT t)", [](C c) { return Value::of_integer(integer_in(c.text(0), c.m.max_int).number); }},
      {"INT PROC int (TEXT t, BOOL VAR ok)", integer_with_ok},
      {"REAL PROC real (TEXT t)", [](C c) { return Value::of_real(real_in(c.text(0)).number); }},
      {"REAL PROC real (TEXT t, BOOL VAR ok)", real_with_ok},
  };
}

}  // namespace elab::elan
