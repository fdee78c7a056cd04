// Turns one rule off, so that a test can see whether the suite notices.
#pragma once

#include <string>

namespace elab::conformance {

// For the rest of this process's life, so it is for a forked child.
//
// Checking goes on as if a legality rule held. No code follows a requirement that is broken, so the elaboration is
// taken to be completed there, as by an implementation that did not notice.
void turn_off(std::string const& rule_id);

}  // namespace elab::conformance
