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
#include <type_traits>
#include <utility>

#include "grammar/algol68/parse_state.hpp"

// The X3 parsers and semantic actions from which the rules are made. Attributes pass only through actions, which
// compile far faster than X3's own propagation.
namespace elab::algol68::syntax {

namespace x3 = boost::spirit::x3;

using Context = x3::context<ParseState, ParseState>;

// Reads one token with the symbol.
struct Terminal : x3::parser<Terminal> {
  using attribute_type = Iterator;
  static bool const has_attribute = true;
  constexpr explicit Terminal(Symbol wanted) : symbol(wanted) {}

  template <class Value, class Attribute>
  bool parse(Iterator& at, Iterator /*last*/, Context const& /*context*/, Value& /*value*/, Attribute& read) const {
    if (at->symbol != symbol) return false;
    read = at++;
    return true;
  }
  Symbol symbol;
};
constexpr Terminal token(Symbol symbol) { return Terminal(symbol); }

// Reads `length` tokens if the test holds at the first.
struct Tested : x3::parser<Tested> {
  using attribute_type = Iterator;
  static bool const has_attribute = true;
  using Test = bool (*)(Iterator);
  constexpr Tested(Test holds, int tokens) : test(holds), length(tokens) {}

  template <class Value, class Attribute>
  bool parse(Iterator& at, Iterator /*last*/, Context const& /*context*/, Value& /*value*/, Attribute& read) const {
    if (!test(at)) return false;
    read = at;
    at += length;
    return true;
  }
  Test test;
  int length;
};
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

// As x3::expect, with the rule that is broken and the words for what is wanted.
template <class Subject>
struct Expected : x3::unary_parser<Subject, Expected<Subject>> {
  static bool const is_pass_through_unary = true;
  constexpr Expected(Subject const& inner, Rule const& broken, char const* words)
      : x3::unary_parser<Subject, Expected>(inner), rule(&broken), wanted(words) {}

  template <class Value, class Attribute>
  bool parse(Iterator& at, Iterator last, Context const& context, Value& value, Attribute& attribute) const {
    if (!this->subject.parse(at, last, context, value, attribute))
      x3::get<ParseState>(context).expected(*rule, wanted, at);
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

  template <class Value, class Attribute>
  bool parse(Iterator& at, Iterator last, Context const& context, Value& value, Attribute& attribute) const {
    ParseState& state = x3::get<ParseState>(context);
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

  template <class Value, class Attribute>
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
inline ast::Indicator as_node(Iterator read) { return {read->text, read->span}; }

// Actions. Each gives what was just read to the rule's attribute; a token is given as an Indicator.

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

// Calls function(attribute, read), with the ParseState as well if it takes it.
template <auto function>
struct Call {
  void operator()(auto const& context) const {
    auto& value = x3::_val(context);
    auto& read = x3::_attr(context);
    if constexpr (std::is_invocable_v<decltype(function), decltype(value), decltype(read)>) {
      function(value, read);
    } else {
      function(value, read, x3::get<ParseState>(context));
    }
  }
};
template <auto function>
inline constexpr Call<function> call;

struct Extension {
  std::string_view feature;
  void operator()(auto const& context) const {
    x3::get<ParseState>(context).uses_extension(feature, x3::_attr(context));
  }
};

}  // namespace elab::algol68::syntax
