// Finds what a program uses: most from its symbols, and the rest from its syntax tree and its checked units.
#include "conformance/cases/uses/elan.hpp"

#include <algorithm>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "grammar/elan/lexer.hpp"
#include "grammar/elan/lookahead.hpp"
#include "reference-interp/elan/execute.hpp"
#include "semantics/elan/judge.hpp"
#include "support/text/characters.hpp"
#include "support/text/letter_case.hpp"

namespace elab::conformance {
namespace {

using namespace elan;
using enum Symbol;
using Uses = std::set<std::string>;

constexpr std::pair<std::string_view, std::string_view> keywords[] = {{"REAL", "reals"},
                                                                      {"TEXT", "texts"},
                                                                      {"ROW", "rows"},
                                                                      {"STRUCT", "records"},
                                                                      {"OP", "operators"},
                                                                      {"TYPE", "abstract-types"},
                                                                      {"LET", "synonyms"},
                                                                      {"CONCR", "concretizers"},
                                                                      {"IF", "conditional-choices"},
                                                                      {"ELIF", "elif-parts"},
                                                                      {"SELECT", "numerical-choices"},
                                                                      {"REP", "loops"},
                                                                      {"REPEAT", "loops"},
                                                                      {"FOR", "for-parts"},
                                                                      {"DOWNTO", "downto-parts"},
                                                                      {"WHILE", "while-parts"},
                                                                      {"UNTIL", "until-parts"},
                                                                      {"LEAVE", "exits"},
                                                                      {"WITH", "exit-values"},
                                                                      {"FILE", "files"},
                                                                      {"TRANSPUTDIRECTION", "files"},
                                                                      {"ENDIF", "long-keywords"},
                                                                      {"REPEAT", "long-keywords"},
                                                                      {"ENDREPEAT", "long-keywords"},
                                                                      {"PER", "representation"}};

// The codes from 1 to 13 but the bell and the line end.
bool drives_screen(char c) { return c >= 1 && c <= '\r' && c != '\a' && c != '\n'; }

void add_text_items(Token const& text, Uses& uses) {
  std::string_view const items = std::string_view(text.spelling).substr(1, text.spelling.size() - 2);
  for (std::size_t at = items.find('"'); at != std::string_view::npos; at = items.find('"', at + 1)) {
    if (at + 1 == items.size() || (at > 0 && items[at - 1] == '\\')) continue;
    uses.emplace(items[at + 1] == '"' ? "doubled-quotes" : "character-codes");
    at = std::min(items.find('"', at + 1), items.size());
  }
  if (std::ranges::any_of(text.text, drives_screen)) uses.emplace("ansi-screen");
}

void add_symbols(Judgement& judgement, Uses& uses) {
  Tokens tokens = lex(judgement.sources().program(), judgement).tokens;
  mark_structure(tokens, false);
  for (Token const& token : tokens) {
    if (is(token, text_denotation)) {
      add_text_items(token, uses);
      continue;
    }
    for (auto const& [keyword, feature] : keywords)
      if (token.text == keyword) uses.emplace(feature);
    if (is_closer(token) && token.span.end - token.span.begin > token.text.size()) uses.emplace("representation");
    if (is(token, real_denotation)) uses.emplace("reals");
    if (is(token, real_denotation) && token.text.find_first_of("eE") != std::string::npos) uses.emplace("exponents");
    if (is(token, period) && begins_refinement(&token + 1)) uses.emplace("refinements");
    if (is(token, period) && token.to_opener != 0 && is(*(&token - token.to_opener), proc, op) &&
        begins_refinement(&token + 1))
      uses.emplace("routine-refinements");
  }
}

void add_unit(ast::Unit const& unit, Sources const& sources, Uses& uses) {
  if (std::holds_alternative<ast::Display>(unit.form)) uses.emplace("displays");
  if (std::holds_alternative<ast::Abstractor>(unit.form)) uses.emplace("abstractors");
  if (std::holds_alternative<ast::ProcedureName>(unit.form)) uses.emplace("procedure-arguments");
  if (auto const* const synonyms = std::get_if<ast::SynonymDeclaration>(&unit.form))
    for (ast::Definition const& definition : synonyms->definitions)
      if (definition.declarer) uses.emplace("type-synonyms");
  if (auto const* const objects = std::get_if<ast::ObjectDeclaration>(&unit.form)) {
    std::string_view const access =
        sources.text_of({objects->declarer->span.end, objects->definitions.front().name.span.begin});
    if (objects->access == Access::constant && access.find("CONST") == std::string_view::npos)
      uses.emplace("const-left-out");
  }
}

void add_body(ast::Body const& body, Sources const& sources, Uses& uses) {
  for (ast::Refinement const& refinement : body.refinements)
    ast::for_each_unit(refinement.paragraph, [&](ast::Unit const& unit) { add_unit(unit, sources, uses); });
}

void add_routine(ast::RoutineDeclaration const& routine, Sources const& sources, Uses& uses) {
  if (!routine.head.is_operator) uses.emplace(routine.head.result ? "functions" : "actions");
  for (ast::Group const& group : routine.head.parameters) {
    if (group.access == Access::variable) uses.emplace("variable-parameters");
    if (group.declarer.form == ast::Declarer::Form::procedure) uses.emplace("routine-parameters");
  }
  if (!routine.body.refinements.empty() && routine.body.refinements.front().name) uses.emplace("named-routine-roots");
  add_body(routine.body, sources, uses);
}

void add_packet(ast::Packet const& packet, Sources const& sources, Uses& uses) {
  for (ast::Declaration const& declaration : packet.bottom_up_part) {
    if (auto const* const routine = std::get_if<ast::RoutineDeclaration>(&declaration.form))
      add_routine(*routine, sources, uses);
    if (auto const* const unit = std::get_if<ast::Unit>(&declaration.form)) add_unit(*unit, sources, uses);
  }
  add_body(packet.body, sources, uses);
}

std::string hyphenated(std::string words) {
  std::ranges::replace(words, ' ', '-');
  return in_small_letters(words);
}

void add_library_routine(checked::Routine const& routine, Uses& uses) {
  static Uses const for_screen{"page", "cursor", "get cursor"};
  if (library_heads()[routine.number].offered != LibraryHead::Offered::always) return;
  for (std::string& term : elan_terms_of_word(routine.name)) uses.insert(std::move(term));
  if (for_screen.contains(routine.name)) uses.emplace("ansi-screen");
  std::vector<Type const*> types = routine.type->types_of_parts();
  types.push_back(routine.type->inner);
  for (Type const* const type : types) {
    if (type->is(Type::Form::real)) uses.emplace("reals");
    if (type->is(Type::Form::abstract)) uses.emplace("files");
    if (type->is(Type::Form::text) && !is_small(routine.name.front())) uses.emplace("texts");
  }
}

template <class Choice>
bool leaves_in_place_of_a_value(checked::Unit const& unit) {
  auto const* const choice = std::get_if<Choice>(&unit.form);
  auto const leaves = [](checked::Unit const* branch) { return branch->type->is(Type::Form::leaving); };
  return choice != nullptr && !unit.type->is(Type::Form::action, Type::Form::leaving) &&
         std::ranges::any_of(choice->paragraphs, leaves);
}

void add_checked(checked::Program const& program, Uses& uses) {
  for (checked::Unit const& unit : program.units) {
    checked::Routine const* routine = nullptr;
    if (auto const* const call = std::get_if<checked::Call>(&unit.form)) routine = call->routine;
    if (auto const* const passed = std::get_if<checked::ProcedureName>(&unit.form)) routine = passed->routine;
    if (routine != nullptr && routine->number < library_heads().size()) add_library_routine(*routine, uses);
    if (leaves_in_place_of_a_value<checked::ConditionalChoice>(unit) ||
        leaves_in_place_of_a_value<checked::NumericalChoice>(unit))
      uses.emplace("exit-branches");
    if (auto const* const component = std::get_if<checked::Component>(&unit.form))
      if (component->primary->type->is(Type::Form::abstract)) uses.emplace("abstract-components");
  }
  Uses names;
  for (checked::Routine const& routine : program.routines)
    if (!names.insert(routine.name).second && routine.number >= library_heads().size())
      uses.emplace("generic-routines");
}

}  // namespace

std::vector<std::string> elan_terms_of_word(std::string_view word) {
  std::vector<std::string> terms;
  for (auto const& [keyword, feature] : keywords)
    if (word == keyword) terms.emplace_back(feature);
  if (word == "**") return {"power-operator"};
  if (terms.empty() && is_letter(word.front()))
    terms.push_back(hyphenated(std::string(word)) + (is_capital(word.front()) ? "-operator" : ""));
  return terms;
}

std::set<std::string> elan_uses(Judgement& judgement) {
  Survey const found = survey(judgement, library_heads());
  Uses uses;
  add_symbols(judgement, uses);
  for (ast::Packet const& packet : found.packets) add_packet(packet, judgement.sources(), uses);
  add_checked(*found.program, uses);
  for (std::string const& synonym : found.library_synonyms) uses.insert(hyphenated(synonym));
  if (found.graph.has_cycle()) uses.emplace("recursion");
  return uses;
}

}  // namespace elab::conformance
