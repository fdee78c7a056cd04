// The parser combinators, for ALGOL 68's tokens.
#pragma once

#include "grammar/algol68/parse_state.hpp"
#include "grammar/combinators.hpp"

namespace elab::algol68::syntax {

using namespace combinators;
using combinators::as_node;

using Context = ContextOf<ParseState>;
using Tested = TokenTest<Token>;

constexpr Terminal<Token> token(Symbol symbol) { return Terminal<Token>(symbol); }
constexpr Tested ahead(Tested::Test test) { return {test, 0}; }
constexpr Tested token(Tested::Test test) { return {test, 1}; }

template <Symbol... symbols>
bool one_of(Iterator at) {
  return is(*at, symbols...);
}
// A "," after which a joined-definition goes on (RR 4.1.1.b).
template <Symbol... symbols>
bool comma_then(Iterator at) {
  return is(*at, Symbol::and_also) && is(at[1], symbols...);
}

inline ast::Indicator as_node(Iterator read) { return {read->text, read->span}; }

}  // namespace elab::algol68::syntax
