#pragma once

#include "conformance/runner/trial.hpp"

namespace elab::conformance {

// Checks, compiles and runs the case's program in a scratch folder. Throws InputError if a command is not installed.
Observation observe(Case const& tried, Implementation const& implementation, Caps const& caps);

}  // namespace elab::conformance
