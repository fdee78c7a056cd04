// The parser combinators, for ALGOL 68's tokens.
#pragma once

#include <utility>
#include <vector>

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

// Makes a test of a token into a test of its place.
template <bool (*test)(Token const&)>
bool such_that(Iterator at) {
  return test(*at);
}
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

// Actions that the rules of several files call.
template <class Node>
void take_pseudo_comment(Node& read, Iterator at) {
  read.form = ast::PseudoComment{at->text};
}
template <class Item>
void add_item(std::vector<Item>& list, Item& read) {
  list.push_back(std::move(read));
}

}  // namespace elab::algol68::syntax
