// Reads a bold word or a tag in each stropping, and knows which words are reserved.
#include "grammar/algol68/words.hpp"

#include <algorithm>
#include <array>

#include "grammar/algol68/gnu_words.hpp"
#include "grammar/algol68/representations.hpp"
#include "support/text/encoding.hpp"
#include "support/text/letter_case.hpp"

namespace elab::algol68::syntax {
namespace {

// The bold words of RR 9.4.1 that are no token by themselves, and those that denote.
constexpr auto further_words =
    std::to_array<std::string_view>({"LONG", "SHORT", "TRUE", "FALSE", "EMPTY", "GO", "PR", "PRAGMAT"});
constexpr auto comment_words = std::to_array<std::string_view>({"CO", "COMMENT"});
constexpr auto supper_words = std::to_array<std::string_view>({"ANDTH", "OREL", "ASSERT"});

template <class Belongs>
std::size_t run_length(std::string_view text, Belongs belongs) {
  return static_cast<std::size_t>(std::ranges::find_if_not(text, belongs) - text.begin());
}

std::size_t small_word_length(std::string_view text) {
  return run_length(text, [](char c) { return is_small(c) || is_digit(c) || c == '_'; });
}

BoldWord marked_word(std::string_view text, std::size_t mark_length) {
  std::size_t const length = word_length(text.substr(mark_length));
  std::string word = in_capitals(text.substr(mark_length, length));
  std::erase(word, '_');
  return {std::move(word), mark_length + length};
}

BoldWord reserved_word(std::string_view word, Regime regime) {
  std::string capitals = in_capitals(word);
  return is_reserved(capitals, regime) ? BoldWord{std::move(capitals), word.size()} : BoldWord{};
}

BoldWord upper_word(std::string_view text) {
  std::size_t const mark = text.starts_with('.') ? 1 : 0;
  auto const at = [&](std::size_t index) { return index < text.size() ? text[index] : '\0'; };
  std::size_t end = mark;
  if (!is_capital(at(end))) return {};
  while (is_capital(at(end)) || is_digit(at(end)) || (at(end) == '_' && is_capital(at(end + 1)))) ++end;
  return {std::string(text.substr(mark, end - mark)), end};
}

BoldWord quoted_word(std::string_view text) {
  std::size_t const length = word_length(text.substr(1));
  if (!text.substr(1 + length).starts_with('\'')) return {};
  return {in_capitals(text.substr(1, length)), length + 2};
}

}  // namespace

std::size_t word_length(std::string_view text) {
  return run_length(text, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
}

std::string_view take_word(std::string_view& text) {
  text = after_blanks(text);
  std::string_view const word = text.substr(0, word_length(text));
  text = after_blanks(text.substr(word.size()));
  return word;
}

bool is_reserved(std::string_view word, Regime regime) {
  auto const among = [&](auto const& words) { return std::ranges::count(words, word) != 0; };
  if (regime.stropping != Stropping::res && regime.stropping != Stropping::supper) return false;
  if (auto const symbol = gnu_symbol_of(word, regime)) return *symbol != Symbol::bold_word;
  return std::ranges::count(reserved_words, word, &Representation::text) != 0 || among(further_words) ||
         (regime.stropping == Stropping::res ? among(comment_words) : among(supper_words));
}

BoldWord bold_word_at(std::string_view text, Regime regime) {
  if (text.empty()) return {};
  auto const is_marked = [&](char mark) { return text.size() > 1 && text[0] == mark && is_letter(text[1]); };
  switch (regime.stropping) {
    case Stropping::upper:
      if (!is_capital(text[0]) && text[0] != '.') return {};
      return as_gnu_word(upper_word(text), text, regime);
    case Stropping::quote: return is_marked('\'') ? quoted_word(text) : BoldWord{};
    case Stropping::supper:
      if (!is_letter(text[0])) return {};
      return is_capital(text[0]) ? as_gnu_word(marked_word(text, 0), text, regime)
                                 : reserved_word(text.substr(0, small_word_length(text)), regime);
    default:
      if (is_marked('.')) return marked_word(text, 1);
      return is_letter(text[0]) ? reserved_word(text.substr(0, word_length(text)), regime) : BoldWord{};
  }
}

std::size_t taggles_at(std::string_view text, Regime regime) {
  if (bold_word_at(text, regime).length != 0) return 0;
  std::size_t const length = ignores_case(regime.stropping) ? word_length(text) : small_word_length(text);
  return before_stray_underscore(text.substr(0, length), regime);
}

}  // namespace elab::algol68::syntax
