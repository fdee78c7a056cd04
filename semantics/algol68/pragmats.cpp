// RR 9.2.1.b: the pragmats that have a meaning for the elaboration.
#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "grammar/algol68/words.hpp"
#include "semantics/algol68/checker.hpp"
#include "support/text/letter_case.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule bad_precision{"a68.precision-pragmat", "9.2.1.b"};
constexpr int most_digits = 1'000'000;

// In small letters, and without the marks between them.
std::vector<std::string> words_of(std::string_view items) {
  std::vector<std::string> words;
  while (!items.empty()) {
    std::string_view const word = syntax::take_word(items);
    if (!word.empty()) {
      words.push_back(in_small_letters(word));
    } else if (!items.empty()) {
      items.remove_prefix(1);
    }
  }
  return words;
}

// A numeral, which "k" multiplies by 1024. Nothing if the word is no such thing, or is zero.
std::optional<double> count_in(std::string_view word) {
  double const unit = word.ends_with('k') ? 1024 : 1;
  if (unit != 1) word.remove_suffix(1);
  double count = 0;
  for (char const digit : word) {
    if (!is_digit(digit)) return std::nullopt;
    count = count * 10 + (digit - '0');
  }
  return count > 0 ? std::optional(count * unit) : std::nullopt;
}

// What stands between quotes, or else before the next blank or comma.
std::string_view take_argument(std::string_view& items) {
  items.remove_prefix(std::min(items.find_first_not_of(" \t\n=,"), items.size()));
  bool const is_quoted = items.starts_with('"') || items.starts_with('\'');
  std::size_t const start = is_quoted ? 1 : 0;
  std::size_t const end =
      std::min(is_quoted ? items.find(items.front(), 1) : items.find_first_of(" \t\n=,"), items.size());
  std::string_view const argument = items.substr(start, end - start);
  items.remove_prefix(std::min(end + start, items.size()));
  return argument;
}

}  // namespace

std::string echoed_by(Profile const& profile, std::vector<ast::Indicator> const& pragmats) {
  std::string lines;
  if (!profile.has("echo-pragmat")) return lines;
  for (ast::Indicator const& pragmat : pragmats)
    for (std::string_view items = pragmat.text; !items.empty();)
      if (in_small_letters(take_argument(items)) == "echo") lines.append(take_argument(items)) += '\n';
  return lines;
}

// Without the extension, such a pragmat has no more meaning than any other.
int precision_asked_by(Judgement& judgement, std::vector<ast::Indicator> const& pragmats) {
  if (!judgement.profile().has("precision-pragmat")) return 0;
  int precision = 0;
  for (auto const& [items, span] : pragmats) {
    std::vector<std::string> const words = words_of(items);
    auto const option =
        std::ranges::find_if(words, [](std::string const& w) { return w == "precision" || w == "prec"; });
    if (option == words.end() || words.front() == "read" || words.front() == "include") continue;
    judgement.uses_extension("precision-pragmat", span);
    auto const digits = option + 1 != words.end() ? count_in(option[1]) : std::nullopt;
    if (!digits) {
      judgement.illegal(bad_precision, span, "a positive number of digits must follow `precision`");
    } else if (*digits > most_digits) {
      limit_reached("precision", span, fmt::format("Elab gives a number no more than {} digits", most_digits));
    } else if (precision != 0 && precision != *digits) {
      judgement.illegal(bad_precision, span, fmt::format("an earlier pragmat asks for {} digits", precision));
    } else {
      precision = static_cast<int>(*digits);
    }
  }
  return precision;
}

}  // namespace elab::algol68
