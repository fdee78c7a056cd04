// Compares each integral- and bits-denotation with the profile's sizes.
#include "grammar/algol68/denotation_ranges.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/algol68/lookahead.hpp"
#include "support/profiles/algol68_values.hpp"
#include "support/text/characters.hpp"

namespace elab::algol68::syntax {
namespace {

using Kind = ast::Denotation::Kind;

constexpr Rule out_of_range{"a68.denotation-out-of-range", "8.1.0.2"};

std::string_view without_leading_zeros(std::string_view digits) {
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

std::string successor(std::string numeral) {
  auto digit = numeral.rbegin();
  for (; digit != numeral.rend() && *digit == '9'; ++digit) *digit = '0';
  if (digit == numeral.rend()) return "1" + numeral;
  ++*digit;
  return numeral;
}

bool exceeds(std::string_view numeral, std::string_view greatest) {
  return numeral.size() != greatest.size() ? numeral.size() > greatest.size() : numeral > greatest;
}

// Multiplies out the digits in binary, for as long as they fit.
bool exceeds_width(std::string_view digits, int radix, std::int64_t width) {
  std::vector<int> bits;
  for (char const digit : digits) {
    int carry = is_digit(digit) ? digit - '0' : digit - 'a' + 10;
    for (std::size_t i = 0; i < bits.size() || carry != 0; ++i, carry /= 2) {
      if (i == bits.size()) bits.push_back(0);
      carry += bits[i] * radix;
      bits[i] = carry % 2;
    }
    if (std::ssize(bits) > width) return true;
  }
  return false;
}

bool follows_monadic_minus(Tokens const& tokens, std::size_t i) {
  return i > 0 && is(tokens[i - 1], Symbol::monad) && tokens[i - 1].text == "-" &&
         (i == 1 || !ends_operand(tokens[i - 2]));
}

}  // namespace

void judge_denotation_ranges(Tokens const& tokens, Judgement& judgement) {
  Profile const& profile = judgement.profile();
  if (!profile.has("checked-denotations")) return;
  std::vector<std::string> const greatest = max_ints(profile);
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    ast::Denotation const& denoted = tokens[i].denotation;
    if (denoted.kind != Kind::integral && denoted.kind != Kind::bits) continue;
    std::size_t const place = place_of_size(profile, denoted.size == ast::word_size ? size_of_word : denoted.size);
    std::string_view const digits = without_leading_zeros(denoted.text);
    if (denoted.kind == Kind::bits) {
      if (std::int64_t const width = profile.integers("algol68.bits-widths")[place];
          exceeds_width(digits, denoted.radix, width))
        judgement.illegal(out_of_range, tokens[i].span,
                          fmt::format("this needs more than the {} bits of its size", width));
      continue;
    }
    // The most negative integer can be written.
    bool const has_one_more = profile.has("twos-complement") && follows_monadic_minus(tokens, i);
    if (exceeds(digits, has_one_more ? successor(greatest[place]) : greatest[place]))
      judgement.illegal(out_of_range, tokens[i].span,
                        fmt::format("this integer is greater than {}, the largest of its size", greatest[place]));
  }
}

}  // namespace elab::algol68::syntax
