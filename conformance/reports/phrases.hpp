// The words in which every report speaks of a case and of a run.
#pragma once

#include <string>

#include "conformance/runner/runner.hpp"

namespace elab::conformance {

// What the definition says of a case, as in "illegal, by a68.union-incestuous on line 7".
std::string expectation_text(Expectation const& expect);

// As in "crash (known)".
std::string result_text(Entry const& entry);

// Whether its output is to be shown as a difference from the expected one.
bool has_diff(Entry const& entry);

// As in "97%". Only a run with no failure has "100%".
std::string pass_rate(Summary const& summary);

// As in "7 of 9 passed, 2 failed (1 known), 0 skipped".
std::string totals_text(SuiteRun const& run);

// The folders and filters that chose its cases, as arguments of `elab conform`.
std::string filters_text(SuiteRun const& run);

}  // namespace elab::conformance
