#include "grammar/algol68/spelling.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "grammar/algol68/words.hpp"
#include "support/text/words.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Stropping;
using Kind = ast::Denotation::Kind;

// GCC reserves these too, so a tag that is written for it keeps clear of them.
constexpr auto gnu_module_words =
    std::to_array<std::string_view>({"access", "def", "egg", "fed", "module", "nest", "postlude", "pub"});

bool is_word(Token const& token) {
  return !is(token, Symbol::denotation, Symbol::end_of_text) && is_letter(token.text[0]);
}

std::vector<std::string> runs_of_letters_and_digits(std::string_view text) {
  std::vector<std::string> runs(1);
  for (char const c : text) {
    if (is_letter(c) || is_digit(c))
      runs.back() += c;
    else if (!runs.back().empty())
      runs.emplace_back();
  }
  if (runs.back().empty()) runs.pop_back();
  return runs;
}

std::string plain(std::string_view letters, Stropping stropping) {
  return ignores_case(stropping) ? in_capitals(letters) : in_small_letters(letters);
}

std::string bold(std::string const& word, Stropping stropping, bool is_mode_indication = false) {
  switch (stropping) {
    case upper: return word;
    case quote: return "'" + word + "'";
    case supper:
      if (is_reserved(word, supper)) return in_small_letters(word);
      return is_mode_indication ? word.front() + in_small_letters(word.substr(1)) : word;
    default: return is_reserved(word, stropping) ? word : "." + word;
  }
}

class Speller {
 public:
  Speller(Tokens const& tokens, Sources const& sources, Stropping stropping)
      : sources_(sources), stropping_(stropping) {
    if (ignores_underscores(stropping)) rename_words_with_underscores(tokens);
  }

  [[nodiscard]] std::string spell(Token const& token) const {
    if (is(token, Symbol::denotation)) return denotation(token.denotation);
    if (is(token, Symbol::format_mark)) return plain(token.text, stropping_);
    if (is(token, Symbol::tag)) return tag(token);
    if (!is_word(token)) return token.text;
    std::vector<std::string> words = is(token, Symbol::standard, Symbol::go_to)
                                         ? runs_of_letters_and_digits(token.text)
                                         : std::vector{token.text + suffix_of(token)};
    for (std::string& word : words) word = bold(word, stropping_, is(token, Symbol::mode_indication));
    return joined(words, " ");
  }

 private:
  void rename_words_with_underscores(Tokens const& tokens) {
    std::set<std::string> taken;
    for (Token const& token : tokens)
      if (is_word(token) && !is(token, Symbol::format_mark)) taken.insert(token.text);
    for (std::string const& word : std::set(taken)) {
      std::string bare = word;
      if (std::erase(bare, '_') == 0) continue;
      std::string& suffix = suffixes_[word];
      for (int number = 2; is_reserved(bare + suffix, res) || !taken.insert(bare + suffix).second; ++number)
        suffix = std::to_string(number);
    }
  }
  [[nodiscard]] std::string suffix_of(Token const& token) const {
    auto const found = suffixes_.find(token.text);
    return found == suffixes_.end() ? "" : found->second;
  }

  // A tag keeps the parts in which it was written.
  [[nodiscard]] std::string tag(Token const& token) const {
    if (!ignores_underscores(stropping_) && token.text.find('_') != std::string::npos) return token.text;
    std::vector<std::string> taggles = runs_of_letters_and_digits(sources_.text_of(token.span));
    taggles.back() += suffix_of(token);
    bool const clashes = std::ranges::any_of(taggles, [&](std::string const& taggle) {
      return is_reserved(in_capitals(taggle), stropping_) ||
             (stropping_ == supper && std::ranges::count(gnu_module_words, in_small_letters(taggle)) != 0);
    });
    std::string const text = plain(joined(taggles, clashes || stropping_ == supper ? "_" : " "), stropping_);
    return clashes && taggles.size() == 1 ? text + "_" : text;
  }

  // RR 8
  [[nodiscard]] std::string denotation(ast::Denotation const& denoted) const {
    std::string text;
    for (int i = 0; i < std::abs(denoted.size); ++i)
      text += bold(denoted.size > 0 ? "LONG" : "SHORT", stropping_) + " ";
    switch (denoted.kind) {
      case Kind::boolean: return bold(denoted.text == "T" ? "TRUE" : "FALSE", stropping_);
      case Kind::integral:
      case Kind::real: return text + plain(denoted.text, stropping_);
      case Kind::bits: return text + plain(std::to_string(denoted.radix) + "r" + denoted.text, stropping_);
      case Kind::string:
        for (char const c : denoted.text) text.append(c == '"' ? 2 : 1, c);
        return '"' + text + '"';
      default: return bold("EMPTY", stropping_);
    }
  }

  Sources const& sources_;
  Stropping stropping_;
  std::map<std::string, std::string> suffixes_;
};

std::string enclosed(std::string const& symbol, std::string_view items, Stropping stropping) {
  if (!is_capital(symbol.front())) return symbol + std::string(items) + (symbol == "{" ? "}" : symbol);
  std::string const word = bold(symbol, stropping);
  auto const parting = [](char c) { return c == ' ' || c == '\n' ? "" : " "; };
  if (items.empty()) return word + " " + word;
  return word + parting(items.front()) + std::string(items) + parting(items.back()) + word;
}

}  // namespace

std::vector<std::string> spell_tokens(Tokens const& tokens, Sources const& sources, Stropping stropping) {
  Speller const speller(tokens, sources, stropping);
  std::vector<std::string> spellings;
  spellings.reserve(tokens.size());
  for (Token const& token : tokens) spellings.push_back(speller.spell(token));
  return spellings;
}

std::string spell_pragment(Pragment const& pragment, Stropping stropping) {
  std::vector<std::string> symbols{pragment.symbol, "PR", "PRAGMAT"};
  if (!pragment.is_pragmat()) symbols = {stropping == supper ? "{" : pragment.symbol, "#", "CO", "COMMENT", "¢"};
  for (std::string const& symbol : symbols) {
    std::string text = enclosed(symbol, pragment.items, stropping);
    auto const read = pragment_at(text, stropping);
    if (read && read->is_closed && read->length == text.size()) return text;
  }
  // No symbol can enclose it whole, so it is written as two.
  std::size_t half = pragment.items.size() / 2;
  while (half > 1 && (static_cast<unsigned char>(pragment.items[half]) & 0xC0U) == 0x80) --half;
  return spell_pragment({pragment.symbol, pragment.items.substr(0, half)}, stropping) + " " +
         spell_pragment({pragment.symbol, pragment.items.substr(half)}, stropping);
}

}  // namespace elab::algol68::syntax
