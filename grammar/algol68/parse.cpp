#include "grammar/algol68/parse.hpp"

#include <algorithm>
#include <stdexcept>

#include "grammar/algol68/lexer.hpp"
#include "grammar/algol68/ranges.hpp"
#include "grammar/algol68/refinements.hpp"
#include "grammar/algol68/rules.hpp"

namespace elab::algol68 {
namespace {

using namespace syntax;

template <class Node, class Parser>
Node parse_all(Tokens const& tokens, Parser const& parser, ParseState& state) {
  Iterator at = tokens.data();
  Node node;
  try {
    parser.parse(at, at + tokens.size(), Context(state), x3::unused, node);
    if (!is(*at, Symbol::end_of_text)) state.expected(clause_syntax, "';' or the end of the text", at);
  } catch (SyntaxFault const& fault) {
    state.note(fault);
  }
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

// Each stage runs only if those before it find no fault, for it would find their faults again in another guise.
ast::Series series_of(Lexed& lexed, Judgement& judgement, IsPreludeMode const& is_prelude_mode) {
  if (!lexed.faults.empty()) return {};
  try {
    substitute_refinements(lexed, judgement);
    scan_ranges(lexed.tokens, is_prelude_mode, &judgement);
  } catch (SyntaxFault const& fault) {
    lexed.faults.push_back(fault);
    return {};
  }
  ParseState state(lexed.tokens.data(), &judgement);
  auto text = parse_all<ast::Series>(lexed.tokens, series, state);
  lexed.faults = state.faults();
  return text;
}

void report_faults(Lexed& lexed, Judgement& judgement) {
  std::vector<Note>& notes = lexed.faults.front().notes;
  std::string const reading = reading_note(lexed.stropping);
  if (lexed.stropping != Stropping::upper && std::ranges::count(notes, reading, &Note::message) == 0)
    notes.push_back({{}, reading});
  if (lexed.faults.size() == most_syntax_faults)
    lexed.faults.back().notes.push_back({{}, "the rest of the text is not read, after so many faults"});
  for (SyntaxFault const& fault : lexed.faults) judgement.illegal(fault.rule, fault.span, fault.message, fault.notes);
}

}  // namespace

// RR 10.1.1.g
std::optional<ast::ParticularProgram> syntax::parse(Lexed& lexed, Judgement& judgement,
                                                    IsPreludeMode const& is_prelude_mode) {
  ast::Series text = series_of(lexed, judgement, is_prelude_mode);
  if (!lexed.faults.empty()) {
    report_faults(lexed, judgement);
    return std::nullopt;
  }
  ast::ParticularProgram program{.most_longs = lexed.most_longs, .most_shorts = lexed.most_shorts};
  for (PlacedPragment const& pragment : lexed.pragments)
    if (pragment.is_pragmat()) program.pragmats.push_back({std::string(pragment.items), pragment.span});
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

std::optional<ast::ParticularProgram> parse(Judgement& judgement, IsPreludeMode const& is_prelude_mode) {
  Lexed lexed = lex_program(judgement);
  return syntax::parse(lexed, judgement, is_prelude_mode);
}

ast::Declaration parse_prelude_declaration(std::string_view text, IsPreludeMode const& is_prelude_mode) {
  try {
    Tokens tokens = lex_prelude(text);
    scan_ranges(tokens, is_prelude_mode, nullptr);
    ParseState state(tokens.data(), nullptr);
    auto parsed = parse_all<ast::Declaration>(tokens, declaration, state);
    if (!state.faults().empty()) throw SyntaxFault(state.faults().front());
    return parsed;
  } catch (SyntaxFault const& fault) {
    throw std::logic_error("in the prelude, " + fault.message + ": " + std::string(text));
  }
}

}  // namespace elab::algol68
