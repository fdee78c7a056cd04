#include "grammar/algol68/parse.hpp"

#include <stdexcept>

#include "grammar/algol68/lexer.hpp"
#include "grammar/algol68/ranges.hpp"
#include "grammar/algol68/rules.hpp"

namespace elab::algol68 {
namespace {

using namespace syntax;

template <class Node, class Parser>
Node parse_all(Tokens const& tokens, Parser const& parser, Judgement* judgement) {
  Iterator at = tokens.data();
  ParseState state(at, judgement);
  Node node;
  parser.parse(at, at + tokens.size(), Context(state), x3::unused, node);
  if (!is(*at, Symbol::end_of_text)) state.expected(clause_syntax, "';' or the end of the text", at);
  return node;
}

ast::Unit* sole_enclosed_clause(ast::Series& text) {
  auto* const only = text.phrases.size() == 1 ? std::get_if<ast::Unit>(&text.phrases.front().form) : nullptr;
  if (only == nullptr) return nullptr;
  bool const enclosed = std::holds_alternative<ast::ClosedClause>(only->form) ||
                        std::holds_alternative<ast::CollateralClause>(only->form) ||
                        std::holds_alternative<ast::ChoiceClause>(only->form) ||
                        std::holds_alternative<ast::LoopClause>(only->form);
  return enclosed ? only : nullptr;
}

// RR 10.1.1.g
ast::ParticularProgram particular_program(Judgement& judgement, IsPreludeMode const& is_prelude_mode) {
  Lexed lexed = lex_program(judgement);
  scan_ranges(lexed.tokens, is_prelude_mode, &judgement.profile());
  auto text = parse_all<ast::Series>(lexed.tokens, a_series, &judgement);
  ast::ParticularProgram program{.most_longs = lexed.most_longs, .most_shorts = lexed.most_shorts};
  if (ast::Unit* const clause = sole_enclosed_clause(text)) {
    program.labels = std::move(text.phrases.front().labels);
    program.clause = std::move(*clause);
  } else {
    judgement.uses_extension("bare-series", lexed.tokens.front().span);
    program.clause.span = text.span;
    program.clause.form = ast::ClosedClause{.series = std::move(text)};
  }
  return program;
}

}  // namespace

std::optional<ast::ParticularProgram> parse(Judgement& judgement, IsPreludeMode const& is_prelude_mode) {
  try {
    return particular_program(judgement, is_prelude_mode);
  } catch (SyntaxFault const& fault) {
    judgement.illegal(fault.rule, fault.span, fault.message, fault.notes);
    return std::nullopt;
  }
}

ast::Declaration parse_prelude_declaration(std::string_view text, IsPreludeMode const& is_prelude_mode) {
  try {
    Tokens tokens = lex_prelude(text);
    scan_ranges(tokens, is_prelude_mode, nullptr);
    return parse_all<ast::Declaration>(tokens, declaration, nullptr);
  } catch (SyntaxFault const& fault) {
    throw std::logic_error("in the prelude, " + fault.message + ": " + std::string(text));
  }
}

}  // namespace elab::algol68
