#pragma once

#include <span>
#include <string>
#include <vector>

#include "conformance/runner/runner.hpp"

// docs/conformance.md gives the format.
namespace elab::conformance {

std::string json_report(SuiteRun const& run);
// For one run, the same.
std::string json_report(std::span<SuiteRun const> runs);

// The command that wrote a report, such as "conform". Throws InputError if it is no report of a run of cases.
std::string command_of_report(Source const& report);
// What `json_report` wrote. Only a failure has its program and outputs. Throws InputError.
std::vector<SuiteRun> runs_of_report(Source const& report);

// Takes the rule and the line from the report of `elab run`, if there is one and it has a finding.
void read_first_finding(std::string const& path, Observation& observed);

}  // namespace elab::conformance
