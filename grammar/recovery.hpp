// Lets a parser go on after a fault of syntax.
#pragma once

#include <functional>

#include "grammar/combinators.hpp"

namespace elab::combinators {

// Reads a phrase. If that throws a Fault, parsing goes on at the token `resume(state, fault, first token)`.
template <class Fault, auto resume, class Subject>
struct Recovering : x3::unary_parser<Subject, Recovering<Fault, resume, Subject>> {
  static bool const is_pass_through_unary = true;
  using x3::unary_parser<Subject, Recovering>::unary_parser;

  template <class Iterator, class Context, class Value, class Attribute>
  bool parse(Iterator& at, Iterator last, Context const& context, Value& value, Attribute& attribute) const {
    auto& state = x3::get<StateTag>(context);
    Iterator const first = at;
    int const depth = state.depth();
    try {
      return this->subject.parse(at, last, context, value, attribute);
    } catch (Fault const& fault) {
      at = std::invoke(resume, state, fault, first);
      state.return_to(depth);
      return true;
    }
  }
};
template <class Fault, auto resume, class Subject>
constexpr Recovering<Fault, resume, Subject> recovering_by(Subject const& subject) {
  return {subject};
}

}  // namespace elab::combinators
