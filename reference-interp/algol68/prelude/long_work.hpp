// Holds --timeout over a call of another library that may take long and counts no steps.
#pragma once

#include <mpfr.h>

#include <functional>
#include <string>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// What `work` gives. If time is limited, a child process does the work, for only that can be ended midway. So `work`
// must change nothing else and throw nothing, and what it gives must have no null character.
std::string within_time(Calling const& c, std::function<std::string()> const& work);

// The same for a function of MPFR that sets `result`. It is called directly unless that has thousands of digits.
void set_within_time(Calling const& c, mpfr_ptr result, std::function<void()> const& function);

}  // namespace elab::algol68
