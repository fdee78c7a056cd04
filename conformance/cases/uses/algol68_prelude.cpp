// Makes a term of the vocabulary, with its probe, for each thing that ALGOL 68's standard prelude declares.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/uses/algol68.hpp"
#include "semantics/algol68/prelude/prelude.hpp"
#include "support/profiles/standard.hpp"
#include "support/text/characters.hpp"
#include "support/text/letter_case.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

using algol68::Prelude;
using Kind = algol68::PreludeForm::Kind;

constexpr int furthest_size = 2;

// The phrases are checked but not elaborated, for a probe asks only whether they are accepted.
std::string probe_with(std::string const& phrases) {
  return fmt::format("BEGIN\n  IF FALSE THEN\n    {};\n    SKIP\n  FI;\n  print(\"ok\")\nEND\n", phrases);
}

// The parameters in the first pack of a text, as they stand between its commas.
std::vector<std::string> parameters_in(std::string_view text) {
  std::vector<std::string> parameters(1);
  int depth = 0;
  for (char const c : text.substr(1)) {
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (depth < 0) break;
    if (depth == 0 && c == ',')
      parameters.emplace_back();
    else if (c != ' ' || !parameters.back().empty())
      parameters.back() += c;
  }
  return parameters;
}

// The declarer of a variable that can be given for a parameter with this formal declarer.
std::string variable_for(std::string declarer) {
  auto const has = [&](char const* word) { return declarer.find(word) != std::string::npos; };
  if (has("OUTTYPE") || has("INTYPE") || has("NUMBER")) return has("FORMAT") ? "FORMAT" : "INT";
  if (has("ROWS")) declarer = "[] INT";
  if (declarer.starts_with("REF ")) declarer.erase(0, 4);
  return replaced(declarer, "[]", "[1:1]");
}

// Declares a variable for each parameter of a routine-text, and gives their identifiers.
std::vector<std::string> declare_parameters(std::string_view routine_text, std::string& declarations) {
  std::vector<std::string> identifiers;
  std::string declarer;
  for (std::string const& parameter : parameters_in(routine_text)) {
    if (std::size_t const blank = parameter.rfind(' '); blank != std::string::npos)
      declarer = parameter.substr(0, blank);
    if (declarer.find("CONV") != std::string::npos) {
      identifiers.emplace_back("standconv(stand out channel)");  // no program can spell its mode
      continue;
    }
    identifiers.push_back(fmt::format("v{}", identifiers.size() + 1));
    declarations += fmt::format("{} {}; ", variable_for(declarer), identifiers.back());
  }
  return identifiers;
}

std::string_view source_of(std::string_view declaration) { return declaration.substr(declaration.rfind(" = ") + 3); }

// A routine is called as the Report declares it, so one that takes other parameters is found absent.
Term identifier_term(Prelude::Expansion const& declaration) {
  std::string_view const head = std::string_view(declaration.text).substr(0, declaration.text.find(" = "));
  std::string const identifier(head.begin() + (std::ranges::find_if(head, is_small) - head.begin()), head.end());
  std::string phrases;
  std::string unit = identifier;
  if (std::string_view const source = source_of(declaration.text); source.starts_with('('))
    unit += "(" + joined(declare_parameters(source, phrases)) + ")";
  return {replaced(identifier, " ", "-"),
          fmt::format("The identifier `{}` of RR {}.", identifier, declaration.form->section),
          probe_with(phrases + unit),
          {replaced(identifier, " ", "")},
          true};
}

// An implementation need have no mark at all for an operator symbol (RR 9.4.b), so a program's own declaration of one
// is a use too.
Term operator_term(Prelude::Expansion const& declaration) {
  std::string const& spelling = declaration.indicator;
  std::string phrases;
  std::vector<std::string> const operands = declare_parameters(source_of(declaration.text), phrases);
  phrases += fmt::format("{}{} {}", operands.size() == 2 ? operands.front() + " " : "", spelling, operands.back());
  return {"op-" + in_small_letters(spelling),
          fmt::format("The standard operators that are written {}.", spelling),
          probe_with(phrases),
          {spelling},
          is_capital(spelling.front()) || spelling == "="};
}

void add_sized_modes(std::vector<Term>& terms) {
  for (int const size : {1, 2, -1, -2})
    for (auto const& [kind, word] :
         {std::pair{"reals", "REAL"}, {"complex", "COMPL"}, {"bits", "BITS"}, {"bytes", "BYTES"}}) {
      std::string const mode = in_capitals(replaced(size_in_terms(size), "-", " ")) + word;
      terms.push_back({size_in_terms(size) + kind, fmt::format("The mode {}.", mode), probe_with(mode + " v")});
    }
}

// A spelling is probed by its plainest declaration, which is taken to be the one that needs the fewest rare modes.
int rarity_of(std::string const& declaration) {
  int rarity = 0;
  for (char const* const word : {"LONG", "SHORT", "REAL", "COMPL", "BITS", "BYTES", "SEMA", "ROWS"})
    rarity += static_cast<int>(split(declaration, word).size()) - 1;
  return rarity;
}

}  // namespace

std::vector<Term> algol68_prelude_terms() {
  Prelude prelude(standard());
  prelude.suffice_for(furthest_size, furthest_size);
  std::vector<Term> terms;
  add_sized_modes(terms);
  std::vector<Prelude::Expansion> const declarations = prelude.expansions();
  std::map<std::string, Prelude::Expansion const*> operations;
  for (Prelude::Expansion const& declaration : declarations) {
    if (declaration.form->head.starts_with('?')) continue;
    if (declaration.form->kind == Kind::identity) terms.push_back(identifier_term(declaration));
    if (declaration.form->kind != Kind::operation || static_cast<unsigned char>(declaration.indicator.front()) > 127 ||
        declaration.indicator.find("×") != std::string::npos)
      continue;
    Prelude::Expansion const*& plainest = operations.try_emplace(declaration.indicator, &declaration).first->second;
    if (rarity_of(declaration.text) < rarity_of(plainest->text)) plainest = &declaration;
  }
  for (auto const& [spelling, declaration] : operations) terms.push_back(operator_term(*declaration));
  return terms;
}

}  // namespace elab::conformance
