// Takes a text through the lexer, the marking of its structure and the rules.
#include "grammar/elan/parse.hpp"

#include <stdexcept>

#include "grammar/elan/parse_state.hpp"

namespace elab::elan {

std::optional<Parsed> parse(Source const& source, Judgement& judgement) {
  bool const is_relaxed = judgement.profile().has("relaxed-input");
  Parsed parsed{lex(source, judgement)};
  Tokens& tokens = parsed.lexed.tokens;
  mark_structure(tokens, is_relaxed);
  syntax::ParseState state(tokens.data(), judgement);
  try {
    parsed.program = syntax::read_program(tokens.data(), &tokens.back() + 1, is_relaxed, state);
  } catch (syntax::SyntaxFault const&) {
    return std::nullopt;
  }
  if (state.has_failed()) return std::nullopt;
  return parsed;
}

ast::BottomUpPart parse_library(std::string text, Judgement& judgement) {
  Tokens tokens = lex({"library", std::move(text)}, judgement).tokens;
  mark_structure(tokens, false);
  syntax::ParseState state(tokens.data(), judgement);
  try {
    return syntax::read_library(tokens.data(), &tokens.back() + 1, state);
  } catch (syntax::SyntaxFault const& fault) {
    throw std::logic_error("Elan's library has a fault of syntax at " + fault.at->spelling);
  }
}

}  // namespace elab::elan
