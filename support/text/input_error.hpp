// The error that is the fault neither of the program nor of Elab, but of how Elab was called.
#pragma once

#include <stdexcept>

namespace elab {

// An argument is wrong or a file cannot be read. The message names the cause; the exit status is 2.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace elab
