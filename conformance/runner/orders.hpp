#pragma once

#include "conformance/runner/trial.hpp"

namespace elab::conformance {

// RR 2.1.4.2.e: an implementation may merge collateral actions as it likes. So a failure of a defined case becomes a
// pass if some order gives what was observed, or leaves the definition. The search is bounded, and what it does not
// find stays a failure.
void allow_any_order(Case const& tried, Trial& trial);

}  // namespace elab::conformance
