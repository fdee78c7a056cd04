// ALGOL N E.4: the tests of the loops, and the counting of a for loop.
#include "reference-interp/algoln/loops.hpp"

namespace elab::algoln {
namespace {

constexpr Rule step_not_zero{"algoln.step-zero", "E.4"};

}  // namespace

bool WhileLoop::begins_round() {
  if (!holds(*call_.constituents[0], e_, m_)) return false;
  m_.step(call_.span);
  return true;
}

ForLoop::ForLoop(Expression const& call, Environ* e, Elaboration& m)
    : call_(call),
      m_(m),
      counter_(as_quantity(quantity_of(*call.constituents[0], e, m), m.heap())),
      start_(real_of(*call.constituents[1], e, m)),
      step_(call.constituents.size() == 5 ? real_of(*call.constituents[2], e, m) : 1),
      limit_(real_of(*call.constituents[call.constituents.size() - 2], e, m)) {
  if (step_ == 0) undefined(step_not_zero, call.constituents[2]->span, "the step of a loop is 0");
}

bool ForLoop::begins_round() {
  double const next = start_ + static_cast<double>(round_++) * step_;
  if (step_ > 0 ? next > limit_ : next < limit_) return false;
  m_.step(call_.span);
  assign(counter_, Value::of_real(next), call_.span, m_);
  return true;
}

}  // namespace elab::algoln
