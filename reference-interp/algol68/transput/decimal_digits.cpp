// Has MPFR cut off one digit more than is wanted, and rounds by that. So a great exponent costs next to nothing.
#include "reference-interp/algol68/transput/decimal_digits.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>
#include <utility>

#include "reference-interp/algol68/prelude/numbers.hpp"

namespace elab::algol68 {
namespace {

// The first `count` digits of a real that is not zero. The exponent is that which puts the point before them all.
Standardized cut_off(Real const& x, std::int64_t count) {
  // The digits after so many are zeros, which need no arithmetic however many are asked for.
  std::int64_t const significant = mpfr_get_prec(x.get()) + std::abs(mpfr_get_exp(x.get())) + 1;
  auto const worked_out = static_cast<std::size_t>(std::max<std::int64_t>(std::min(count, significant), 2));
  std::string digits(worked_out + 7, '\0');  // the room that MPFR asks for
  mpfr_exp_t exponent = 0;
  mpfr_get_str(digits.data(), &exponent, 10, worked_out, x.get(), MPFR_RNDZ);
  if (digits.front() == '-') digits.erase(0, 1);
  digits.resize(worked_out);
  digits.resize(static_cast<std::size_t>(count), '0');
  return {std::move(digits), exponent};
}

// Drops the last digit. A carry may add one at the front.
std::string rounded(std::string digits) {
  bool const goes_up = digits.back() >= '5';
  digits.pop_back();
  if (!goes_up) return digits;
  auto digit = digits.rbegin();
  for (; digit != digits.rend() && *digit == '9'; ++digit) *digit = '0';
  if (digit == digits.rend()) return '1' + digits;
  ++*digit;
  return digits;
}

// For a double, and few digits. std::to_chars is exact too, but takes a tie to the even digit.
std::optional<std::string> rounded_by_host(double magnitude, std::int64_t places) {
  std::array<char, 64> buffer{};
  if (places < 0 || places >= std::ssize(buffer) - 1) return std::nullopt;
  // A tie is an odd multiple of 2 to the power -places - 1.
  double const halves = magnitude * static_cast<double>(std::uint64_t{2} << places);
  if (halves < 0x1p53) {
    auto const whole = static_cast<std::uint64_t>(halves);
    if (whole % 2 == 1 && static_cast<double>(whole) == halves) return std::nullopt;
  }
  auto const [end, error] =
      std::to_chars(buffer.begin(), buffer.end(), magnitude, std::chars_format::fixed, static_cast<int>(places));
  if (error != std::errc{}) return std::nullopt;
  char* const last = std::remove(buffer.begin(), end, '.');
  return std::string(std::find_if(buffer.begin(), last, [](char digit) { return digit != '0'; }), last);
}

}  // namespace

std::string rounded_digits(Value real, std::int64_t places) {
  if (real.is(machine::Kind::real))
    if (std::optional<std::string> digits = rounded_by_host(std::abs(real.real()), places)) return std::move(*digits);
  Real const x(real);
  if (mpfr_zero_p(x.get()) != 0) return {};
  auto const most_before_point =
      static_cast<std::int64_t>(static_cast<double>(mpfr_get_exp(x.get())) * std::log10(2.0)) + 2;
  if (most_before_point + places < 0) return {};
  auto [digits, before_point] = cut_off(x, most_before_point + places + 1);
  if (before_point + places < 0) return {};
  digits.resize(static_cast<std::size_t>(before_point + places + 1));
  return rounded(std::move(digits));
}

Standardized standardized(Value real, std::int64_t before, std::int64_t after) {
  Real const x(real);
  if (mpfr_zero_p(x.get()) != 0) return {};
  auto [digits, exponent] = cut_off(x, before + after + 1);
  digits = rounded(std::move(digits));
  if (std::ssize(digits) == before + after) return {std::move(digits), exponent - before};
  digits.pop_back();  // rounding carried into a new place
  return {std::move(digits), exponent - before + 1};
}

}  // namespace elab::algol68
