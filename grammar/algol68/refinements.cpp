// Finds the refinements after a program, and moves the tokens of each to where it is applied.
#include "grammar/algol68/refinements.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

namespace elab::algol68::syntax {
namespace {

constexpr Rule refinement_applied_once{"a68.refinement-applied-once", "10.1.1.g"};

struct Stretch {
  std::size_t first = 0;
  std::size_t end = 0;
  bool is_applied = false;
};

// The lexer gives a point outside a format-text or a numeral as a monad.
bool is_full_stop(Token const& token) { return is(token, Symbol::monad) && token.text == "."; }

std::size_t next_full_stop(Tokens const& tokens, std::size_t at) {
  while (at + 1 < tokens.size() && !is_full_stop(tokens[at])) ++at;
  return at;
}

std::map<std::string, Stretch> refinements_after(Tokens const& tokens, std::size_t stop) {
  std::map<std::string, Stretch> refinements;
  do {
    Token const& name = tokens[stop + 1];
    std::size_t const end = next_full_stop(tokens, stop + 1);
    if (!is(name, Symbol::tag) || !is(tokens[stop + 2], Symbol::colon) || !is_full_stop(tokens[end]))
      throw SyntaxFault{unknown_symbol, tokens[stop].span, "'.' represents no symbol here"};
    if (!refinements.emplace(name.text, Stretch{stop + 3, end}).second)
      throw SyntaxFault{refinement_applied_once, name.span,
                        fmt::format("the refinement '{}' is defined twice", name.text)};
    stop = end;
  } while (stop + 2 < tokens.size());
  return refinements;
}

}  // namespace

void substitute_refinements(Lexed& lexed, Judgement& judgement) {
  Tokens const& tokens = lexed.tokens;
  std::size_t const stop = next_full_stop(tokens, 0);
  if (!is_full_stop(tokens[stop])) return;
  auto refinements = refinements_after(tokens, stop);
  judgement.uses_extension("refinements", tokens[stop].span);

  Tokens result;
  std::vector<std::size_t> places(tokens.size(), tokens.size());
  for (std::vector<Stretch> open{{0, stop}}; !open.empty();) {
    std::size_t const at = open.back().first++;
    places[at] = result.size();
    auto const found = is(tokens[at], Symbol::tag) ? refinements.find(tokens[at].text) : refinements.end();
    if (at == open.back().end) {
      open.pop_back();
    } else if (found == refinements.end()) {
      result.push_back(tokens[at]);
    } else if (std::exchange(found->second.is_applied, true)) {
      throw SyntaxFault{refinement_applied_once, tokens[at].span,
                        fmt::format("the refinement '{}' is applied a second time", found->first)};
    } else {
      places[found->second.first - 2] = places[found->second.first - 1] = result.size();
      open.push_back(found->second);
    }
  }
  for (auto const& [name, text] : refinements)
    if (!text.is_applied)
      throw SyntaxFault{refinement_applied_once, tokens[text.first - 2].span,
                        fmt::format("the refinement '{}' is never applied", name)};

  for (PlacedPragment& pragment : lexed.pragments) pragment.token = std::min(places[pragment.token], result.size());
  std::ranges::stable_sort(lexed.pragments, {}, &PlacedPragment::token);
  result.push_back(tokens.back());
  lexed.tokens = std::move(result);
}

}  // namespace elab::algol68::syntax
