// Knows the words that ga68 reserves or frees, and where it allows an underscore.
#include "grammar/algol68/gnu_words.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "grammar/algol68/representations.hpp"
#include "support/text/letter_case.hpp"

namespace elab::algol68::syntax {
namespace {

constexpr auto gnu_words = std::to_array<ExtensionWord>({{"MODULE", Symbol::bold_module, "modules"},
                                                         {"DEF", Symbol::def, "modules"},
                                                         {"POSTLUDE", Symbol::postlude, "modules"},
                                                         {"FED", Symbol::fed, "modules"},
                                                         {"ACCESS", Symbol::bold_access, "modules"},
                                                         {"PUB", Symbol::pub, "modules"},
                                                         {"NEST", Symbol::bold_nest, "formal-holes"},
                                                         {"EGG", Symbol::egg, "formal-holes"},
                                                         {"ANDTH", Symbol::and_then, "andth-orel"},
                                                         {"OREL", Symbol::or_else, "andth-orel"},
                                                         {"WORD", Symbol::standard, "word-size"},
                                                         {"FORMAT", Symbol::bold_word, "gnu-words"}});

std::size_t bold_taggles_length(std::string_view text) {
  auto const* const end =
      std::ranges::find_if_not(text, [](char c) { return is_capital(c) || is_digit(c) || c == '_'; });
  return static_cast<std::size_t>(end - text.begin());
}

}  // namespace

std::optional<Symbol> gnu_symbol_of(std::string_view word, Regime regime) {
  auto const* const found = std::ranges::find(gnu_words, word, &ExtensionWord::text);
  return found != gnu_words.end() && regime.allows(found->feature) ? std::optional(found->symbol) : std::nullopt;
}

bool is_gnu_word(std::string_view word) { return std::ranges::count(gnu_words, word, &ExtensionWord::text) != 0; }

BoldWord as_gnu_word(BoldWord word, std::string_view text, Regime regime) {
  bool const is_supper = regime.stropping == Stropping::supper;
  if (word.length == 0 || !is_capital(text.front())) return word;
  if (text.substr(0, word.length + 1).find('_') != std::string_view::npos && regime.allows("ignored-underscores")) {
    word.length = before_stray_underscore(text.substr(0, is_supper ? word.length : bold_taggles_length(text)), regime);
    word.text = in_capitals(text.substr(0, word.length));
    std::erase(word.text, '_');
  }
  if (is_supper && regime.allows("gnu-words") && is_reserved(word.text, regime))
    word.text = word.text.front() + in_small_letters(word.text.substr(1));
  return word;
}

std::size_t before_stray_underscore(std::string_view word, Regime regime) {
  if (word.find('_') == std::string_view::npos || !regime.allows("ignored-underscores")) return word.size();
  if (word.starts_with('_')) return 0;
  return std::min(word.find("__"), word.size() - 1) + 1;
}

}  // namespace elab::algol68::syntax
