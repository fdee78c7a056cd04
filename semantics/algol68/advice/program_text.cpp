// Reads the program's tokens again, and notes roughly what it declares: ranges do not matter to a hint.
#include "semantics/algol68/advice/program_text.hpp"

#include <algorithm>

#include "grammar/algol68/files_in_text.hpp"

namespace elab::algol68::advice {

ProgramText::ProgramText(Judgement& judgement)
    : judgement_(judgement),
      files_(files_in(judgement.sources().program(), judgement.profile())),
      lexed_(syntax::lex_file(judgement, files_.front())) {
  using enum Symbol;
  syntax::Tokens& all = lexed_.tokens;
  all.back() = {};
  all.insert(all.begin(), margin, {});
  all.insert(all.end(), margin, {});
  Symbol declaring = go_on;
  for (Token const& token : all) {
    if (is(token, mode, op, priority, go_on)) declaring = token.symbol;
    if (is(token, tag)) tags_.insert(token.text);
    if (!is(token, bold_word, monad, nomad) || !is_defined_as(*(&token + 1))) continue;
    if (declaring != go_on || is(*(&token - 1), and_also)) declared_.insert(token.text);
    if (declaring == mode) declared_modes_.push_back(token.text);
  }
}

Token const* ProgramText::token_at(Span span) const {
  auto const found = std::ranges::find_if(tokens(), [&](Token const& token) { return token.span.begin == span.begin; });
  return span.is_nowhere() || found == tokens().end() ? &*(tokens().end() - margin - 1) : &*found;
}

std::string_view ProgramText::before(Span span) const {
  Source const& file = judgement_.sources().file_of(span);
  return span.is_nowhere() ? "" : std::string_view(file.text).substr(0, span.begin - file.offset);
}

std::string_view ProgramText::from(Span span) const {
  return span.is_nowhere() ? "" : std::string_view(judgement_.sources().file_of(span).text).substr(before(span).size());
}

bool ProgramText::is_unknown_word(Token const& token) {
  std::string const& word = token.text;
  return is(token, Symbol::bold_word) && !declares(word) && word != "COMPLEX" && !prelude().is_mode_indication(word) &&
         prelude().feature_declaring(word).empty() && prelude().operations_of(word, 0).empty() &&
         prelude().lacking_operations_of(word, 0).empty();
}

bool ProgramText::has_tag(std::string const& tag) {
  return tags_.contains(tag) || prelude().declaration_of(tag) != nullptr;
}

std::vector<std::string> ProgramText::mode_indications() {
  std::vector<std::string> indications = declared_modes_;
  for (std::string const& standard : prelude().indicators(PreludeForm::Kind::mode)) indications.push_back(standard);
  return indications;
}

Prelude& ProgramText::prelude() { return prelude_ ? *prelude_ : prelude_.emplace(profile()); }

}  // namespace elab::algol68::advice
