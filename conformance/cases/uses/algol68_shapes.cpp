// Counts what each pair of brackets holds, and how deep it lies. The summaries in algol68.toml state the same numbers.
#include "conformance/cases/uses/algol68_shapes.hpp"

#include <cstddef>
#include <vector>

namespace elab::conformance {
namespace {

using algol68::syntax::Symbol;
using algol68::syntax::Token;
using algol68::syntax::Tokens;

// A pair of brackets whose closer is yet to come.
struct Pack {
  char const* term = "long-lists";  // which it uses if it has more than `most` items
  int most = 100;
  int items = 1;
  int depth = 0;
};

Pack pack_opened_at(Tokens const& tokens, std::size_t at) {
  Token const& opener = tokens[at];
  auto const follows = [&](Symbol symbol) { return at > 0 && is(tokens[at - 1], symbol); };
  if (is(opener, Symbol::sub)) return {"many-dimensions", 4};
  if (follows(Symbol::structure)) return {"many-fields", 16};
  if (follows(Symbol::union_of)) return {"many-moods", 8};
  if (is(opener, Symbol::bold_case) || opener.has_bar) return {"many-case-parts", 16};
  if (begins_declarer(tokens[at + static_cast<std::size_t>(opener.to_closer) + 1])) return {"many-parameters", 12};
  return {};
}

}  // namespace

bool begins_declarer(Token const& token) {
  using enum Symbol;
  return is(token, standard, mode_indication, reference_to, structure, flexible, procedure, union_of, sub);
}

std::set<std::string> shapes_in(Tokens const& tokens) {
  constexpr int deepest_shallow_nest = 20;
  constexpr std::size_t longest_short_string = 128;
  constexpr std::size_t longest_short_bold_word = 31;
  std::set<std::string> shapes;
  std::vector<Pack> open(1);
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    Token const& token = tokens[at];
    if (is_opener(token)) {
      Pack pack = pack_opened_at(tokens, at);
      pack.depth = open.back().depth + 1;
      open.push_back(pack);
    }
    if (is_closer(token) && open.size() > 1) open.pop_back();
    Pack& pack = open.back();
    // RR 3.4.1: what follows ELIF or OUSE is a clause within the out-part.
    if (is(token, Symbol::else_if, Symbol::ouse, Symbol::bar_colon)) ++pack.depth;
    if (is(token, Symbol::and_also) && ++pack.items > pack.most) shapes.insert(pack.term);
    if (pack.depth > deepest_shallow_nest) shapes.insert("deep-nests");
    if (token.denotation.kind == algol68::ast::Denotation::Kind::string &&
        token.denotation.text.size() > longest_short_string)
      shapes.insert("long-strings");
    if (is(token, Symbol::mode_indication, Symbol::bold_operator) && token.text.size() > longest_short_bold_word)
      shapes.insert("long-tags");
  }
  return shapes;
}

}  // namespace elab::conformance
