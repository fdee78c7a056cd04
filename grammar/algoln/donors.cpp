// ALGOL N 2.5.2(2) and E.1: the heading that each "by" belongs to.
#include "grammar/algoln/donors.hpp"

#include <algorithm>
#include <map>
#include <vector>

namespace elab::algoln {
namespace {

using enum Symbol;

// A "by" goes to the nearest heading in its own expression that has none; or, before a code body, to such a "code".
void match_nearest(Tokens& tokens) {
  std::vector<Token*> waiting;
  for (Token& token : tokens) {
    auto const one_waits = [&] { return !waiting.empty() && waiting.back()->opener == token.opener; };
    if (is(token, procedure, code)) waiting.push_back(&token);
    if (is(token, close, bus, end, comma, colon, semicolon, represent))
      while (one_waits()) waiting.pop_back();
    if (!is(token, by)) continue;
    if (is((&token)[1], open) && is((&token)[2], code_body))
      while (one_waits() && !is(*waiting.back(), code)) waiting.pop_back();
    if (!one_waits()) continue;
    waiting.back()->has_donor = is(*waiting.back(), procedure);
    waiting.pop_back();
  }
}

// The "procedure" whose result begins with this one, perhaps after "array"; or null.
Iterator heading_before(Iterator at, Iterator first) {
  auto const closes = [&](Symbol closer, Symbol word) {
    return at != first && is(at[-1], closer) && at[-1].opener != nullptr && at[-1].opener != first &&
           is(at[-1].opener[-1], word);
  };
  for (;;) {
    if (closes(bus, array)) at = at[-1].opener;
    if (at == first || !is(at[-1], array)) return closes(close, procedure) ? at[-1].opener - 1 : nullptr;
    --at;
  }
}

}  // namespace

// Where each heading is the result of the one before, their donors go to the outermost of them.
void find_donors(Tokens& tokens) {
  match_nearest(tokens);
  std::map<Iterator, Iterator> outermost;
  std::map<Iterator, std::vector<Token*>> chains;
  for (Token& token : tokens) {
    if (!is(token, procedure)) continue;
    Iterator const before = heading_before(&token, tokens.data());
    outermost[&token] = before != nullptr ? outermost.at(before) : &token;
    chains[outermost[&token]].push_back(&token);
  }
  for (auto const& [first, chain] : chains) {
    auto donors = std::ranges::count_if(chain, &Token::has_donor);
    for (Token* const heading : chain) heading->has_donor = donors-- > 0;
  }
}

}  // namespace elab::algoln
