// Runs deep recursion on a stack that is large enough for it.
#pragma once

#include <cstddef>
#include <functional>

#include "support/stacks/reservation.hpp"

namespace elab {

// Calls `action` on a stack of its own, of up to `bytes`, so that the depth of a tree is never bounded by the stack
// that the process was given. What `action` throws is thrown again here.
void on_deep_stack(std::size_t bytes, std::function<void()> const& action);
void on_deep_stack(Reservation const& stack, std::function<void()> const& action);

}  // namespace elab
