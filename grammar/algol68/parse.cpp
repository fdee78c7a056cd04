// Takes a program from its tokens to its tree, with the modules that it accesses.
#include "grammar/algol68/parse.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

#include "grammar/algol68/denotation_ranges.hpp"
#include "grammar/algol68/files_in_text.hpp"
#include "grammar/algol68/lexer.hpp"
#include "grammar/algol68/module_symbols.hpp"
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
                        std::holds_alternative<ast::LoopClause>(only->form) ||
                        std::holds_alternative<ast::AccessClause>(only->form);
  return enclosed ? only : nullptr;
}

void report_faults(Lexed& lexed, Judgement& judgement) {
  std::vector<Note>& notes = lexed.faults.front().notes;
  std::string const reading = reading_note(lexed.stropping, judgement.profile());
  if (lexed.stropping != Stropping::upper && std::ranges::count(notes, reading, &Note::message) == 0)
    notes.push_back({{}, reading});
  if (lexed.faults.size() == most_syntax_faults)
    lexed.faults.back().notes.push_back({{}, "the rest of the text is not read, after so many faults"});
  for (SyntaxFault const& fault : lexed.faults) judgement.illegal(fault.rule, fault.span, fault.message, fault.notes);
}

// Ends the reading of a program when a file's faults of syntax have been reported.
struct FaultsReported {};

// What one file holds: a series, or else modules.
struct Packet {
  ast::Series text;
  std::vector<ast::ModuleText> modules;
};

// Reads a program's own file, and those of the modules that it accesses.
class Reader {
 public:
  Reader(Judgement& judgement, IsPreludeMode const& is_prelude_mode)
      : judgement_(judgement), is_prelude_mode_(is_prelude_mode) {}

  // RR 10.1.1.g
  ast::ParticularProgram read(Lexed& lexed) && {
    ModuleFiles files(judgement_, [this](Source const& file, ModuleFiles& others) {
      Lexed module = lex_file(judgement_, file);
      return packet_of(module, others).modules;
    });
    Packet packet = packet_of(lexed, files);
    program_.modules = std::move(files).texts();
    for (PlacedPragment const& pragment : lexed.pragments)
      if (pragment.is_pragmat()) program_.pragmats.push_back({std::string(pragment.items), pragment.span});
    if (!packet.modules.empty()) {
      take_modules(packet.modules);
    } else if (ast::Unit* const clause = sole_enclosed_clause(packet.text)) {
      program_.labels = std::move(packet.text.phrases.front().labels);
      program_.clause = std::move(*clause);
    } else {
      judgement_.uses_extension("bare-series", lexed.tokens.front().span);
      program_.clause.span = packet.text.span;
      program_.clause.form = ast::ClosedClause{.series = std::move(packet.text)};
    }
    return std::move(program_);
  }

 private:
  // Each stage runs only if those before it find no fault, for it would only report their faults again.
  Packet packet_of(Lexed& lexed, ModuleFiles& files) {
    if (lexed.faults.empty()) class_tokens(lexed, files);
    Packet packet = lexed.faults.empty() ? parse_tokens(lexed) : Packet();
    if (!lexed.faults.empty()) {
      report_faults(lexed, judgement_);
      throw FaultsReported();
    }
    judge_publications(lexed.tokens, judgement_);
    judge_denotation_ranges(lexed.tokens, judgement_);
    program_.most_longs = std::max(program_.most_longs, lexed.most_longs);
    program_.most_shorts = std::max(program_.most_shorts, lexed.most_shorts);
    return packet;
  }

  void class_tokens(Lexed& lexed, ModuleFiles& files) try {
    substitute_refinements(lexed, judgement_);
    class_module_indications(lexed.tokens);
    scan_ranges(lexed.tokens, is_prelude_mode_, &judgement_, &files);
  } catch (SyntaxFault const& fault) {
    lexed.faults.push_back(fault);
  }

  Packet parse_tokens(Lexed& lexed) {
    ParseState state(lexed.tokens.data(), &judgement_);
    Packet packet;
    if (is(lexed.tokens.front(), Symbol::bold_module))
      packet.modules = parse_all<std::vector<ast::ModuleText>>(lexed.tokens, module_declaration, state);
    else
      packet.text = parse_all<ast::Series>(lexed.tokens, series, state);
    lexed.faults = state.faults();
    return packet;
  }

  // A file of modules stands for the program that accesses each in turn and does nothing else.
  void take_modules(std::vector<ast::ModuleText>& modules) {
    program_.clause.span = modules.front().span.through(modules.back().span);
    ast::Series turns{.span = program_.clause.span};
    for (ast::ModuleText& text : modules) {
      Span const span = text.indication.span;
      ast::AccessClause turn{{ast::ModuleCall{text.indication}}, ast::Unit{ast::Skip{}, span}};
      turns.phrases.push_back({.form = ast::Unit{std::move(turn), span}, .span = span});
      program_.modules.push_back(std::move(text));
    }
    program_.clause.form = ast::ClosedClause{.series = std::move(turns)};
  }

  Judgement& judgement_;
  IsPreludeMode const& is_prelude_mode_;
  ast::ParticularProgram program_;
};

}  // namespace

std::optional<ast::ParticularProgram> syntax::parse(Lexed& lexed, Judgement& judgement,
                                                    IsPreludeMode const& is_prelude_mode) try {
  return Reader(judgement, is_prelude_mode).read(lexed);
} catch (FaultsReported const&) {
  return std::nullopt;
}

std::optional<ast::ParticularProgram> parse(Judgement& judgement, IsPreludeMode const& is_prelude_mode) {
  std::vector<Source> const files = files_in(judgement.sources().program(), judgement.profile());
  Lexed lexed = lex_file(judgement, files.front());
  return syntax::parse(lexed, judgement, is_prelude_mode);
}

ast::Declaration parse_prelude_declaration(std::string_view text, IsPreludeMode const& is_prelude_mode) {
  try {
    Tokens tokens = lex_prelude(text);
    scan_ranges(tokens, is_prelude_mode, nullptr, nullptr);
    ParseState state(tokens.data(), nullptr);
    auto parsed = parse_all<ast::Declaration>(tokens, declaration, state);
    if (!state.faults().empty()) throw SyntaxFault(state.faults().front());
    return parsed;
  } catch (SyntaxFault const& fault) {
    throw std::logic_error("in the prelude, " + fault.message + ": " + std::string(text));
  }
}

}  // namespace elab::algol68
