// What the sanitizers cannot do by themselves for a coroutine's stack. In any other build these do nothing.
#pragma once

#include "support/stacks/reservation.hpp"

namespace elab::sanitizer {

// The stack that this thread runs on from now, or null for its own. Gives the one before.
Reservation const* run_on(Reservation const* stack);

// The frames from `top` on will never return, so what they own is given up on purpose.
void drop_frames(void const* top, Reservation const& stack);

}  // namespace elab::sanitizer
