// The X3 parsers and semantic actions from which the rules of every language are made. Attributes pass only through
// actions, which compile far faster than X3's own propagation.
//
// A language has a Token with a `symbol` and a `span`, whose pointers are the iterators; `as_node(Token const*)`, which
// makes a token a part of the tree; and a state, which is a Nesting with `expected` and `uses_extension`.
#pragma once

// action.hpp needs parser.hpp before it.
// clang-format off
#include <boost/spirit/home/x3/core/parser.hpp>
#include <boost/spirit/home/x3/core/action.hpp>
// clang-format on

#include <boost/spirit/home/x3/nonterminal/rule.hpp>
#include <boost/spirit/home/x3/operator/alternative.hpp>
#include <boost/spirit/home/x3/operator/kleene.hpp>
#include <boost/spirit/home/x3/operator/optional.hpp>
#include <boost/spirit/home/x3/operator/sequence.hpp>
#include <string_view>
#include <type_traits>
#include <utility>

#include "support/findings/finding.hpp"

namespace elab::combinators {

namespace x3 = boost::spirit::x3;

struct StateTag;
template <class State>
using ContextOf = x3::context<StateTag, State>;

// Reads one token with the symbol.
template <class Token>
struct Terminal : x3::parser<Terminal<Token>> {
  using Iterator = Token const*;
  using Symbol = decltype(Token::symbol);
  using attribute_type = Iterator;
  static bool const has_attribute = true;
  constexpr explicit Terminal(Symbol wanted) : symbol(wanted) {}

  template <class Context, class Value, class Attribute>
  bool parse(Iterator& at, Iterator /*last*/, Context const& /*context*/, Value& /*value*/, Attribute& read) const {
    if (at->symbol != symbol) return false;
    read = at++;
    return true;
  }
  Symbol symbol;
};

// Reads `length` tokens if the test holds at the first.
template <class Token>
struct TokenTest : x3::parser<TokenTest<Token>> {
  using Iterator = Token const*;
  using attribute_type = Iterator;
  static bool const has_attribute = true;
  using Test = bool (*)(Iterator);
  constexpr TokenTest(Test holds, int tokens) : test(holds), length(tokens) {}

  template <class Context, class Value, class Attribute>
  bool parse(Iterator& at, Iterator /*last*/, Context const& /*context*/, Value& /*value*/, Attribute& read) const {
    if (!test(at)) return false;
    read = at;
    at += length;
    return true;
  }
  Test test;
  int length;
};

// As x3::expect, with the rule that is broken and the words for what is wanted.
template <class Subject>
struct Expected : x3::unary_parser<Subject, Expected<Subject>> {
  static bool const is_pass_through_unary = true;
  constexpr Expected(Subject const& inner, Rule const& broken, char const* words)
      : x3::unary_parser<Subject, Expected>(inner), rule(&broken), wanted(words) {}

  template <class Iterator, class Context, class Value, class Attribute>
  bool parse(Iterator& at, Iterator last, Context const& context, Value& value, Attribute& attribute) const {
    if (!this->subject.parse(at, last, context, value, attribute))
      x3::get<StateTag>(context).expected(*rule, wanted, at);
    return true;
  }
  Rule const* rule;
  char const* wanted;
};
template <class Subject>
constexpr Expected<Subject> expect(Subject const& subject, Rule const& rule, char const* wanted) {
  return {subject, rule, wanted};
}

// Counts a level of nesting while its subject is read.
template <class Subject>
struct Nested : x3::unary_parser<Subject, Nested<Subject>> {
  static bool const is_pass_through_unary = true;
  using x3::unary_parser<Subject, Nested>::unary_parser;

  template <class Iterator, class Context, class Value, class Attribute>
  bool parse(Iterator& at, Iterator last, Context const& context, Value& value, Attribute& attribute) const {
    auto& state = x3::get<StateTag>(context);
    int const outer = state.depth();
    state.deepen(at);
    bool const read = this->subject.parse(at, last, context, value, attribute);
    state.return_to(outer);
    return read;
  }
};
template <class Subject>
constexpr Nested<Subject> nested(Subject const& subject) {
  return {subject};
}

// Gives the rule's attribute the span of what its subject reads.
template <class Subject>
struct Spanned : x3::unary_parser<Subject, Spanned<Subject>> {
  static bool const is_pass_through_unary = true;
  using x3::unary_parser<Subject, Spanned>::unary_parser;

  template <class Iterator, class Context, class Value, class Attribute>
  bool parse(Iterator& at, Iterator last, Context const& context, Value& value, Attribute& attribute) const {
    Iterator const first = at;
    if (!this->subject.parse(at, last, context, value, attribute)) return false;
    value.span = at == first ? first->span : first->span.through(at[-1].span);
    return true;
  }
};
template <class Subject>
constexpr Spanned<Subject> spanned(Subject const& subject) {
  return {subject};
}

template <class Read>
Read&& as_node(Read& read) {
  return std::move(read);
}

// Actions. Each gives what was just read to the rule's attribute.

inline constexpr auto whole = [](auto const& context) { x3::_val(context) = as_node(x3::_attr(context)); };
inline constexpr auto as_form = [](auto const& context) { x3::_val(context).form = as_node(x3::_attr(context)); };

template <auto member>
struct Into {
  void operator()(auto const& context) const { x3::_val(context).*member = as_node(x3::_attr(context)); }
};
template <auto member>
inline constexpr Into<member> into;

template <auto member>
struct Onto {
  void operator()(auto const& context) const { (x3::_val(context).*member).emplace_back(as_node(x3::_attr(context))); }
};
template <auto member>
inline constexpr Onto<member> onto;

template <auto member, auto value>
struct Set {
  void operator()(auto const& context) const { x3::_val(context).*member = value; }
};
template <auto member, auto value>
inline constexpr Set<member, value> set;

// Calls function(attribute, read), with the state as well if it takes it.
template <auto function>
struct Call {
  void operator()(auto const& context) const {
    auto& value = x3::_val(context);
    auto& read = x3::_attr(context);
    if constexpr (std::is_invocable_v<decltype(function), decltype(value), decltype(read)>) {
      function(value, read);
    } else {
      function(value, read, x3::get<StateTag>(context));
    }
  }
};
template <auto function>
inline constexpr Call<function> call;

struct Extension {
  std::string_view feature;
  void operator()(auto const& context) const { x3::get<StateTag>(context).uses_extension(feature, x3::_attr(context)); }
};

}  // namespace elab::combinators
