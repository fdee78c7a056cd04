// Groups the failures of a run by what seems to cause them.
#pragma once

#include <string>
#include <vector>

#include "conformance/runner/runner.hpp"

namespace elab::conformance {

struct Cause {
  std::string title;                   // the result, and the message, rule or construct that they have in common
  std::vector<Entry const*> failures;  // two or more, in the order of the run
};

// The largest group comes first. A failure that is like no other is in none.
std::vector<Cause> causes_of(SuiteRun const& run, bool with_known_failures = true);

}  // namespace elab::conformance
