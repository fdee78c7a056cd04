// The extensions that are conditional-clauses in effect: ANDTH and OREL, and ASSERT.
#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/extensions/extensions.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule false_assertion{"a68.false-assertion", "3.4.2"};

}  // namespace

// The right operand is elaborated only if the left one does not decide.
Value yield_of_conditional_function(checked::ConditionalFunction const& function, Environ* e, Elaboration& m) {
  bool const left = truth_yielded_by(function.left, e, m);
  return left == function.conjunction ? yield_of(function.right, e, m) : Value::of_boolean(left);
}

Value elaborate_assertion(checked::Coercion const& assertion, Environ* e, Elaboration& m) {
  if (!truth_yielded_by(assertion.unit, e, m)) undefined(false_assertion, assertion.span, "the assertion is false");
  return Value::empty();
}

}  // namespace elab::algol68
