// Finds the terms of the vocabulary among the symbols of an ALGOL 68 program, and in its checked tree.
#include "conformance/cases/uses/algol68.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <unordered_map>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/uses/algol68_shapes.hpp"
#include "grammar/algol68/files_in_text.hpp"
#include "grammar/algol68/lexer.hpp"
#include "grammar/algol68/parse.hpp"
#include "grammar/algol68/words.hpp"
#include "semantics/algol68/judge.hpp"
#include "support/text/letter_case.hpp"

namespace elab::conformance {
namespace {

using namespace algol68;
using syntax::Symbol;
using syntax::Token;
using Uses = std::set<std::string>;

std::unordered_multimap<std::string, Term const*> const& terms_by_symbol() {
  static auto const terms = [] {
    std::unordered_multimap<std::string, Term const*> all;
    for (Term const& term : terms_of(Language::algol68))
      for (std::string const& symbol : term.symbols) all.emplace(symbol, &term);
    return all;
  }();
  return terms;
}

void add_symbol(Uses& uses, std::string const& symbol, bool is_indicator) {
  auto const [first, last] = terms_by_symbol().equal_range(symbol);
  for (auto at = first; at != last; ++at)
    if (at->second->is_indicator == is_indicator) uses.insert(at->second->name);
}

// `kind` is "integers", "reals", "complex", "bits" or "bytes".
void add_sized(Uses& uses, std::string const& kind, int size) {
  if (kind != "integers") uses.insert(kind);
  if (kind == "complex") add_sized(uses, "reals", size);
  if (size == 0 || size == ast::word_size) return;
  if (kind != "integers") uses.insert(size_in_terms(size) + kind);
  int const step = size > 0 ? 1 : -1;
  uses.insert(size_in_terms(step) + "modes");
  if (std::abs(size) > 1) uses.insert(size_in_terms(size) + "modes");
  if (std::abs(size) > 2) uses.insert("very-" + size_in_terms(step) + "modes");
}

// RR 9.4.2.2.c: a word such as LONG LONG REAL.
void add_standard_mode(Uses& uses, std::string const& text) {
  static std::map<std::string_view, std::string> const kinds{
      {"INT", "integers"}, {"REAL", "reals"}, {"COMPL", "complex"}, {"BITS", "bits"}, {"BYTES", "bytes"}};
  std::vector<std::string_view> const words = split(text, " ");
  auto const size = static_cast<int>(std::ranges::count(words, "LONG") - std::ranges::count(words, "SHORT"));
  if (auto const kind = kinds.find(words.back()); kind != kinds.end()) add_sized(uses, kind->second, size);
}

void add_denotation(Uses& uses, ast::Denotation const& denoted, std::string_view written) {
  using Kind = ast::Denotation::Kind;
  if (denoted.kind == Kind::integral) add_sized(uses, "integers", denoted.size);
  if (denoted.kind == Kind::real) add_sized(uses, "reals", denoted.size);
  if (denoted.kind == Kind::bits) add_sized(uses, "bits", denoted.size);
  if (denoted.kind == Kind::real && written.find('\\') != std::string_view::npos) uses.insert("backslash-exponents");
}

bool is_ascii(std::string_view text) {
  return std::ranges::none_of(text, [](char c) { return static_cast<unsigned char>(c) > 127; });
}

void add_symbols(Uses& uses, syntax::Lexed const& lexed, Sources const& sources, bool with_indicators) {
  constexpr std::size_t longest_short_tag = 31;
  for (Token const& token : lexed.tokens) {
    if (is(token, Symbol::end_of_text, Symbol::format_mark)) continue;
    std::string_view const written = sources.text_of(token.span);
    add_symbol(uses, token.text, false);
    if (with_indicators) add_symbol(uses, token.text, true);
    if (is(token, Symbol::standard)) add_standard_mode(uses, token.text);
    if (is(token, Symbol::denotation)) add_denotation(uses, token.denotation, written);
    if (token.denotation.kind != ast::Denotation::Kind::string && !is_ascii(written)) uses.insert("non-ascii-symbols");
    if (!is(token, Symbol::tag) || terms_by_symbol().contains(token.text)) continue;
    if (written.find(' ') != std::string_view::npos) uses.insert("spaced-tags");
    if (token.text.size() > longest_short_tag) uses.insert("long-tags");
  }
  for (syntax::PlacedPragment const& pragment : lexed.pragments) {
    bool const is_heeded =
        stropping_asked_by(pragment) || file_asked_by(pragment) || contains(pragment.items, "precision");
    if (!pragment.is_pragmat() || !is_heeded) uses.insert(pragment.is_pragmat() ? "pragmats" : "comments");
    if (!is_ascii(pragment.symbol)) uses.insert("non-ascii-symbols");
  }
}

// What shows once brackets are matched and bold words are classed. The checked tree has no formal declarers.
void add_declarers(Uses& uses, syntax::Tokens const& tokens) {
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    Token const& token = tokens[i];
    if (!is(token, Symbol::open, Symbol::begin) || is(tokens[i - 1], Symbol::procedure, Symbol::op)) continue;
    bool const is_before_declarer = begins_declarer(tokens[i + static_cast<std::size_t>(token.to_closer) + 1]);
    if (token.to_closer == 1 && !is_before_declarer) uses.insert("vacuums");
    bool const has_parameters = begins_declarer(tokens[i + 1]);
    if (is_before_declarer && !has_parameters && !is(tokens[i - 1], Symbol::format_mark)) uses.insert("round-brackets");
  }
}

// The checked tree does not say where a mode-indication or a priority is applied. One is taken to be applied before
// its definition if its word stands earlier within the brackets around that.
bool applies_bold_word_early(syntax::Tokens const& tokens) {
  std::vector<std::size_t> openers{0};
  std::map<std::string, std::size_t> last_applied;
  for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
    Token const& token = tokens[i];
    if (is_opener(token)) openers.push_back(i);
    if (is_closer(token)) openers.pop_back();
    if (!is(token, Symbol::mode_indication, Symbol::bold_operator, Symbol::monad, Symbol::nomad)) continue;
    if (!is_defined_as(tokens[i + 1])) {
      last_applied[token.text] = i;
    } else if (is(token, Symbol::mode_indication) || is(tokens[i - 1], Symbol::priority)) {
      auto const applied = last_applied.find(token.text);
      if (applied != last_applied.end() && applied->second > openers.back()) return true;
    }
  }
  return false;
}

// Unions and routines are not looked into: the parameter of `print` may be of any mode, yet uses none.
void add_mode(Uses& uses, Mode const* mode) {
  using Kind = Head::Kind;
  for (; mode->is(Kind::reference) || mode->is(Kind::rows); mode = mode->tail()) {
    if (mode->is(Kind::rows) && mode->rank > 1) uses.insert("dimensions");
    if (mode->is(Kind::rows) && mode->tail()->is(Kind::rows)) uses.insert("rows-within-rows");
  }
  if (mode->is(Kind::integral)) add_sized(uses, "integers", mode->size);
  if (mode->is(Kind::real)) add_sized(uses, "reals", mode->size);
  if (mode->is_complex()) add_sized(uses, "complex", mode->parts.front()->size);
  if (mode->is(Kind::bits)) add_sized(uses, "bits", mode->size);
  if (mode->is(Kind::bytes)) add_sized(uses, "bytes", mode->size);
  if (mode->is(Kind::format)) uses.insert("formatted-transput");
}

bool is_declared_later(checked::Identifier const& applied) { return applied.property->span.begin > applied.span.begin; }

bool is_multiple(checked::Selection const& selection) {
  Mode const* const mode = selection.secondary->mode;
  return (mode->is(Head::Kind::reference) ? mode->tail() : mode)->is(Head::Kind::rows);
}

void add_unit(Uses& uses, checked::Unit const& unit, std::string_view written) {
  using checked::Form;
  auto const add_if = [&](bool holds, char const* name) {
    if (holds) uses.insert(name);
  };
  switch (unit.form) {
    case Form::jump: {
      checked::Property const& label = *unit.as<checked::Jump>().label;
      add_if(label.span.is_nowhere(), "stop");
      add_if(replaced(in_small_letters(written), " ", "") == label.indicator, "bare-jumps");
      return add_if(true, "jumps");
    }
    case Form::routine_text:
      add_if(unit.span.begin == unit.as<checked::RoutineText>().unit->span.begin, "procedured-jumps");
      return add_if(true, "routines");
    case Form::declaration: return add_if(true, "joined-declarations");
    case Form::skip: return add_if(written == "~", "tilde-skips");
    case Form::identifier: return add_if(is_declared_later(unit.as<checked::Identifier>()), "forward-references");
    case Form::selection: return add_if(is_multiple(unit.as<checked::Selection>()), "multiple-selection");
    case Form::choice_clause:
      return add_if(unit.as<checked::ChoiceClause>().choice == checked::ChoiceClause::Using::integral, "case-clauses");
    case Form::collateral_clause:
      return add_if(unit.mode != nullptr && unit.mode->is(Head::Kind::void_), "collateral-clauses");
    case Form::slice:
      add_if(!std::ranges::all_of(unit.as<checked::Slice>().trimscripts, &checked::Trimscript::is_subscript),
             "trimmers");
      return add_if(written.ends_with(')'), "round-brackets");
    default: return;
  }
}

void add_tree(Uses& uses, checked::Program const& program, Prelude const& prelude, Judgement const& judgement) {
  for (auto const& unit : program.units) {
    if (unit->mode != nullptr) add_mode(uses, unit->mode);
    add_unit(uses, *unit, unit->span.is_nowhere() ? "" : judgement.sources().text_of(unit->span));
  }
  // What is only declared may be the mode of no unit.
  for (checked::Property const& property : program.properties)
    if (property.mode != nullptr) add_mode(uses, property.mode);
  for (checked::Declarer const& declarer : program.declarers) add_mode(uses, declarer.mode);
  for (checked::Standard const& standard : program.standards) {
    // A named feature may declare an identifier in place of the Report's, with another mode.
    if (!judgement.profile().has(prelude.feature_declaring(standard.indicator)))
      add_symbol(uses, standard.indicator, true);
    add_sized(uses, "integers", standard.size);
    if (standard.indicator == "LEVEL") uses.insert("semaphores");
  }
}

}  // namespace

std::string size_in_terms(int size) {
  std::string const word = size > 0 ? "long-" : size < 0 ? "short-" : "";
  return std::abs(size) > 1 ? word + word : word;
}

std::set<std::string> algol68_uses(Judgement& judgement) {
  Prelude prelude(judgement.profile());
  std::unique_ptr<checked::Program> const program = judge_within(prelude, judgement);
  Uses uses;
  if (program) add_tree(uses, *program, prelude, judgement);
  for (Source const& file : files_in(judgement.sources().program(), judgement.profile())) {
    syntax::Lexed lexed = syntax::lex_file(judgement, file);
    add_symbols(uses, lexed, judgement.sources(), !program);
    if (!syntax::parse(lexed, judgement, [&](std::string_view word) { return prelude.is_mode_indication(word); }))
      continue;
    add_declarers(uses, lexed.tokens);
    uses.merge(shapes_in(lexed.tokens));
    if (applies_bold_word_early(lexed.tokens)) uses.insert("forward-references");
  }
  return uses;
}

std::set<std::string> algol68_uses_by_symbols(std::string const& text, Profile const& profile) {
  Sources sources;
  sources.add(std::string(name_of_no_file), text);
  Judgement judgement(sources, profile);
  Uses uses;
  add_symbols(uses, syntax::lex_file(judgement, judgement.sources().program()), sources, true);
  return uses;
}

}  // namespace elab::conformance
