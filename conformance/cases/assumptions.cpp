// The assumptions that a case can name, each with its test of a profile.
#include "conformance/cases/assumptions.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

#include "support/profiles/algol68_values.hpp"

namespace elab::conformance {
namespace {

bool has_64_bit_int(Profile const& profile) {
  return profile.integer("algol68.max-int") == std::numeric_limits<std::int64_t>::max() &&
         at_size_0(profile, "bits-widths") == 64;
}

bool has_32_bit_int(Profile const& profile) {
  return profile.integer("algol68.max-int") >= std::numeric_limits<std::int32_t>::max() &&
         at_size_0(profile, "bits-widths") >= 32;
}

bool has_double_real(Profile const& profile) {
  return at_size_0(profile, "real-precisions") >= std::numeric_limits<double>::digits &&
         at_size_0(profile, "real-exponents") >= std::numeric_limits<double>::max_exponent;
}

bool has_letters_in_order(Profile const& profile) {
  auto const& codes = profile.integers("algol68.character-codes");
  return codes.empty() || std::is_sorted(codes.begin() + ('a' - '!'), codes.begin() + ('z' - '!' + 1));
}

bool has_t_and_f(Profile const& profile) {
  return profile.text("algol68.flip") == "T" && profile.text("algol68.flop") == "F";
}

bool has_e_for_times_ten(Profile const& profile) { return profile.text("algol68.times-ten") == "e"; }

constexpr Assumption all[] = {
    {"64-bit-int", "INT and BITS have just 64 bits.", has_64_bit_int},
    {"32-bit-int", "INT and BITS have at least 32 bits.", has_32_bit_int},
    {"double-real", "REAL has at least the digits and the range of an IEEE double.", has_double_real},
    {"ascii", "ABS gives each character of ASCII its code there.", has_ascii},
    {"letters-in-order", "Each small letter is less than the next in the alphabet.", has_letters_in_order},
    {"t-and-f", "flip is T and flop is F.", has_t_and_f},
    {"e-for-times-ten", "An exponent is written after the letter e.", has_e_for_times_ten},
};

}  // namespace

std::span<Assumption const> assumptions() { return all; }

}  // namespace elab::conformance
