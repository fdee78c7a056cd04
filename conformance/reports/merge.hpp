// Joins the reports of shards into what one run would have given.
#pragma once

#include <vector>

#include "conformance/runner/runner.hpp"

namespace elab::conformance {

// One run for each implementation in these reports of `conform`, in the order in which they first appear.
// Throws InputError if a report is of an interrupted run, a shard is missing, or a case has two results.
std::vector<SuiteRun> merged_runs(std::vector<Source> const& reports);

}  // namespace elab::conformance
