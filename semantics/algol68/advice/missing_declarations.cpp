// Faults that show at one place because a word is not declared at another.
#include <fmt/core.h>

#include <string>

#include "semantics/algol68/advice/causes.hpp"
#include "support/catalogue/extension_wording.hpp"
#include "support/text/words.hpp"

namespace elab::algol68::advice {
namespace {

// A word that is no mode is read as an operator, so "(SAMPEL s) REAL" is a row whose upper bound is a formula.
bool stands_as_mode_of_parameter(Token const* word) {
  return is(word[-1], Symbol::open, Symbol::and_also) && is(word[1], Symbol::tag) &&
         is(word[2], Symbol::close, Symbol::and_also);
}

bool stands_as_mode_of_yield(Token const* word) { return is(word[-1], Symbol::close) && is(word[1], Symbol::colon); }

Note not_a_mode(Token const& word, ProgramText& text) {
  return {word.span,
          fmt::format("`{}` is not declared as a mode{}", word.text, did_you_mean(word.text, text.mode_indications()))};
}

}  // namespace

Cause file_not_included(Finding const& finding, ProgramText& text) {
  if (text.profile().has("included-files")) return std::nullopt;
  if (!is_of_identification(finding) && !text.is_unknown_word(*text.token_at(finding.span))) return std::nullopt;

  for (syntax::PlacedPragment const& pragmat : text.pragments())
    if (auto const file = file_asked_by(pragmat))
      return Note{pragmat.span, fmt::format("the Report gives this pragmat no meaning, so \"{}\" was not read; {}",
                                            *file, note_on_profile(*find_feature("included-files")).message)};
  return std::nullopt;
}

Cause misspelt_mode(Finding const& finding, ProgramText& text) {
  Token const* const at = text.token_at(finding.span);
  if (is_of_formal_bounds(finding) && is(*at, Symbol::bold_word)) {
    if (stands_as_mode_of_parameter(at) && text.is_unknown_word(*at)) return not_a_mode(*at, text);
  } else if (is_of_formal_bounds(finding) && is(*at, Symbol::tag)) {
    // In "(SAMPEL s, t)" the further identifiers are read as bounds too.
    Token const* first = at;
    while (is(first[-1], Symbol::and_also) && is(first[-2], Symbol::tag)) first -= 2;
    if (stands_as_mode_of_parameter(first - 1) && text.is_unknown_word(first[-1])) return not_a_mode(first[-1], text);
  } else if (finding.rule == "a68.operator-arity") {
    if (is(at[2], Symbol::open) && text.is_unknown_word(at[3])) return not_a_mode(at[3], text);
  } else if (is_of_syntax(finding) && !is(*at, Symbol::bold_word)) {
    for (Token const* word = at - 1; !is(*word, Symbol::go_on, Symbol::end_of_text); --word)
      if ((stands_as_mode_of_parameter(word) || stands_as_mode_of_yield(word)) && text.is_unknown_word(*word))
        return not_a_mode(*word, text);
  } else if (is_of_identification(finding) && is(*at, Symbol::tag)) {
    for (Token const* word = at - 2; !is(*word, Symbol::end_of_text); --word)
      if (word[1].text == at->text && stands_as_mode_of_parameter(word) && text.is_unknown_word(*word))
        return not_a_mode(*word, text);
  }
  return std::nullopt;
}

}  // namespace elab::algol68::advice
