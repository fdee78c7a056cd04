// Finds where a comment or pragmat ends, and which stropping or file a pragmat asks for.
#include "grammar/algol68/pragments.hpp"

#include <algorithm>

#include "grammar/algol68/gnu_comments.hpp"
#include "support/text/letter_case.hpp"

namespace elab::algol68::syntax {
namespace {

Pragment closed(std::string symbol, std::string_view text, std::size_t first, std::size_t last, std::size_t length) {
  return {std::move(symbol), text.substr(first, last - first), last + length, true};
}

Pragment brief_comment(std::string_view text, std::string_view symbol) {
  std::size_t const end = text.find(symbol, symbol.size());
  if (end == std::string_view::npos) return {std::string(symbol), {}, symbol.size()};
  return closed(std::string(symbol), text, symbol.size(), end, symbol.size());
}

// SUPPER's comments nest.
Pragment nestable_comment(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '{') ++depth;
    if (text[at] == '}' && --depth == 0) return closed("{", text, 1, at, 1);
  }
  return {"{", {}, 1};
}

// A pragment that a bold word begins ends only at that whole word.
Pragment bold_pragment(std::string_view text, BoldWord const& symbol, Regime regime) {
  for (std::size_t at = symbol.length; at < text.size();) {
    BoldWord const word = bold_word_at(text.substr(at), regime);
    if (word.text == symbol.text) return closed(symbol.text, text, symbol.length, at, word.length);
    std::size_t const other = regime.stropping == Stropping::quote ? 0 : word.length;
    at += std::max({other, taggles_at(text.substr(at), regime), std::size_t{1}});
  }
  return {symbol.text, {}, symbol.length};
}

// A quick test of the first character, which spares most symbols from being read twice.
bool may_begin_pragment(std::string_view text) {
  char const first = text.empty() ? ' ' : as_small(text.front());
  return first == 'c' || first == 'p' || first == 'n' || first == '.' || first == '\'' || first == '#' ||
         first == '{' || text.starts_with("¢");
}

}  // namespace

std::optional<Pragment> pragment_at(std::string_view text, Regime regime) {
  if (!may_begin_pragment(text)) return std::nullopt;
  for (std::string_view const symbol : {"#", "¢"})
    if (text.starts_with(symbol)) return brief_comment(text, symbol);
  BoldWord const word = bold_word_at(text, regime);
  if (word.length == 0 && !text.starts_with('{')) return std::nullopt;
  bool const is_note = word.text == "NOTE" && regime.stropping != Stropping::supper;
  if ((is_note || text.starts_with('{')) && regime.allows("nestable-comments")) return gnu_comment_at(text, regime);
  if (text.starts_with('{') && regime.stropping == Stropping::supper) return nestable_comment(text);
  bool const is_comment = (word.text == "CO" || word.text == "COMMENT") && regime.stropping != Stropping::supper;
  if (is_comment || word.text == "PR" || word.text == "PRAGMAT") return bold_pragment(text, word, regime);
  return std::nullopt;
}

Pragment script_line_at(std::string_view text) {
  return closed(std::string(script_symbol), text, script_symbol.size(), std::min(text.find('\n'), text.size()), 0);
}

std::optional<Stropping> stropping_asked_by(Pragment const& pragment) {
  if (!pragment.is_pragmat()) return std::nullopt;
  std::string_view items = pragment.items;
  std::string const word = in_small_letters(take_word(items));
  return items.empty() ? stropping_named(word) : std::nullopt;
}

std::optional<std::string> file_asked_by(Pragment const& pragment) {
  if (!pragment.is_pragmat()) return std::nullopt;
  std::string_view items = pragment.items;
  std::string const word = in_small_letters(take_word(items));
  if ((word != "read" && word != "include") || (!items.starts_with('"') && !items.starts_with('\'')))
    return std::nullopt;
  return std::string(items.substr(1, items.find(items.front(), 1) - 1));
}

}  // namespace elab::algol68::syntax
