// The report for tools, and for `merge` and `compare`. docs/conformance.md gives the format.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "conformance/runner/runner.hpp"

namespace elab::conformance {

std::string json_report(std::span<SuiteRun const> runs);

// The command that wrote a report, such as "conform". Throws InputError if it is no report of a run of cases.
std::string command_of_report(Source const& report);
// What `json_report` wrote. Only a failure has its outputs. Throws InputError.
std::vector<SuiteRun> runs_of_report(Source const& report);

}  // namespace elab::conformance
