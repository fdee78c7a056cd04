// Gives a case to the oracle that is linked into this process, for tests that plant faults in it.
#pragma once

#include <functional>

#include "conformance/runner/observe.hpp"

namespace elab::conformance {

Observation observe_within(Case const& tried, bool is_literal);

// Does the work in a child process, where a planted fault may crash. A crash or an exception gives false.
bool holds_in_child(std::function<bool()> const& work);

}  // namespace elab::conformance
