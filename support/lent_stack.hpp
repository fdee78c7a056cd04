#pragma once

#include <boost/context/stack_context.hpp>

#include "support/deep_stack.hpp"

namespace elab {

// Lends Boost.Context a stack that a Reservation owns.
struct LentStack {
  Reservation const* stack;

  [[nodiscard]] boost::context::stack_context allocate() const {
    boost::context::stack_context lent;
    lent.size = stack->size();
    lent.sp = stack->end();
    return lent;
  }
  void deallocate(boost::context::stack_context& /*lent*/) const {}
};

}  // namespace elab
