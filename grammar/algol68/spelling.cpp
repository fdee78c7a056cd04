// Writes words, denotations, comments and pragmats as a given stropping requires.
#include "grammar/algol68/spelling.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "grammar/algol68/gnu_comments.hpp"
#include "grammar/algol68/gnu_words.hpp"
#include "grammar/algol68/words.hpp"
#include "support/text/letter_case.hpp"
#include "support/text/words.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Stropping;
using Kind = ast::Denotation::Kind;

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

std::string bold(std::string const& word, Regime regime) {
  switch (regime.stropping) {
    case upper: return word;
    case quote: return "'" + word + "'";
    case supper: return is_reserved(word, regime) ? in_small_letters(word) : word;
    default: return is_reserved(word, regime) ? word : "." + word;
  }
}

class Speller {
 public:
  Speller(Tokens const& tokens, Sources const& sources, Regime regime)
      : sources_(sources), regime_(regime), stropping_(regime.stropping) {
    rename_words(tokens);
  }

  [[nodiscard]] std::string spell(Token const& token) const {
    if (is_string(token) && regime_.allows("string-breaks")) return std::string(sources_.text_of(token.span));
    if (is(token, Symbol::denotation)) return denotation(token.denotation);
    if (is(token, Symbol::format_mark)) return plain(token.text, stropping_);
    if (is(token, Symbol::tag)) return tag(token);
    if (is(token, Symbol::of) && stropping_ == quote) return bold("OF", regime_);
    if (!is_word(token)) return token.text;
    if (is(token, Symbol::mode_indication, Symbol::module_indication, Symbol::bold_operator)) return indicant(token);
    std::vector<std::string> words = runs_of_letters_and_digits(token.text);
    for (std::string& word : words) word = bold(word, regime_);
    return joined(words, " ");
  }

 private:
  [[nodiscard]] std::string indicant(Token const& token) const {
    std::string const word = in_capitals(token.text) + suffix_of(token);
    if (stropping_ != supper) return bold(word, regime_);
    std::string_view const written = sources_.text_of(token.span);
    if (is_capital(written.front()) && std::ranges::any_of(written, is_small))
      return std::string(written) + suffix_of(token);
    return is(token, Symbol::bold_operator) ? word : word.front() + in_small_letters(word.substr(1));
  }

  // Gives a number to each word that the new stropping would confuse with another: one that only SUPPER tells from a
  // reserved word, or one that differs from another only in its underscores.
  void rename_words(Tokens const& tokens) {
    std::set<std::string> taken;
    for (Token const& token : tokens)
      if (is_word(token) && !is(token, Symbol::format_mark)) taken.insert(token.text);
    for (std::string const& word : std::set(taken)) {
      bool const is_bold = stropping_ != supper && is_capital(word.front());
      std::string bare = is_bold ? in_capitals(word) : word;
      if (ignores_underscores(stropping_)) std::erase(bare, '_');
      if (bare == word && !(is_bold && pragment_at(word, {upper, regime_.profile}))) continue;
      std::string& suffix = suffixes_[word];
      for (int number = 2; is_reserved(bare + suffix, {res, regime_.profile}) || !taken.insert(bare + suffix).second;
           ++number)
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
      return is_reserved(in_capitals(taggle), regime_) || (stropping_ == supper && is_gnu_word(in_capitals(taggle)));
    });
    std::string const text = plain(joined(taggles, clashes || stropping_ == supper ? "_" : " "), stropping_);
    return clashes && taggles.size() == 1 ? text + "_" : text;
  }

  // RR 8
  [[nodiscard]] std::string denotation(ast::Denotation const& denoted) const {
    std::string text;
    if (denoted.size == ast::word_size)
      text = bold("WORD", regime_) + " ";
    else
      for (int i = 0; i < std::abs(denoted.size); ++i) text += bold(denoted.size > 0 ? "LONG" : "SHORT", regime_) + " ";
    switch (denoted.kind) {
      case Kind::boolean: return bold(denoted.text == "T" ? "TRUE" : "FALSE", regime_);
      case Kind::integral:
      case Kind::real: return text + plain(denoted.text, stropping_);
      case Kind::bits: return text + plain(std::to_string(denoted.radix) + "r" + denoted.text, stropping_);
      case Kind::string:
        for (char const c : denoted.text) text.append(c == '"' || (c == '\'' && stropping_ == supper) ? 2 : 1, c);
        return '"' + text + '"';
      default: return bold("EMPTY", regime_);
    }
  }

  Sources const& sources_;
  Regime regime_;
  Stropping stropping_;
  std::map<std::string, std::string> suffixes_;
};

std::string enclosed(std::string const& symbol, std::string_view items, Regime regime) {
  if (!is_capital(symbol.front())) return symbol + std::string(items) + (symbol == "{" ? "}" : symbol);
  std::string const opener = bold(symbol, regime);
  std::string const closer = symbol == "NOTE" ? bold("ETON", regime) : opener;
  auto const parting = [](char c) { return c == ' ' || c == '\n' ? "" : " "; };
  if (items.empty()) return opener + " " + closer;
  return opener + parting(items.front()) + std::string(items) + parting(items.back()) + closer;
}

bool is_one_pragment(std::string const& text, Regime regime) {
  auto const read = pragment_at(text, regime);
  return read && read->is_closed && read->length == text.size();
}

}  // namespace

std::vector<std::string> spell_tokens(Tokens const& tokens, Sources const& sources, Regime regime) {
  Speller const speller(tokens, sources, regime);
  std::vector<std::string> spellings;
  spellings.reserve(tokens.size());
  for (Token const& token : tokens) spellings.push_back(speller.spell(token));
  return spellings;
}

bool needs_doubling_notice(Tokens const& tokens, Regime regime) {
  return regime.stropping == supper && !regime.allows("string-breaks") &&
         std::ranges::any_of(tokens, [](Token const& token) {
           return is_string(token) && token.denotation.text.find('\'') != std::string::npos;
         });
}

std::string spell_pragment(Pragment const& pragment, Regime regime) {
  if (pragment.symbol == script_symbol) return pragment.symbol + std::string(pragment.items);
  if (regime.stropping == supper && !pragment.is_pragmat()) {
    std::string const text = enclosed("{", pragment.items, regime);
    return regime.allows("nestable-comments") && is_one_pragment(text, regime) ? text : in_braces(pragment.items);
  }
  std::vector<std::string> symbols{pragment.symbol, "PR", "PRAGMAT"};
  if (!pragment.is_pragmat()) symbols = {pragment.symbol, "#", "CO", "COMMENT", "¢"};
  for (std::string const& symbol : symbols)
    if (std::string text = enclosed(symbol, pragment.items, regime); is_one_pragment(text, regime)) return text;
  // No symbol can enclose it whole, so it is written as two.
  std::size_t half = pragment.items.size() / 2;
  while (half > 1 && (static_cast<unsigned char>(pragment.items[half]) & 0xC0U) == 0x80) --half;
  return spell_pragment({pragment.symbol, pragment.items.substr(0, half)}, regime) + " " +
         spell_pragment({pragment.symbol, pragment.items.substr(half)}, regime);
}

}  // namespace elab::algol68::syntax
