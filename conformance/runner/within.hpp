// Gives a case to the oracle that is linked into this process, for tests that plant faults in it.
#pragma once

#include "conformance/runner/observe.hpp"

namespace elab::conformance {

Observation observe_within(Case const& tried, bool is_literal);

}  // namespace elab::conformance
