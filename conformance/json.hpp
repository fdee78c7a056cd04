#pragma once

#include <string>

#include "conformance/runner.hpp"

namespace elab::conformance {

std::string json_report(SuiteRun const& run);

// Takes the rule and the line from the report of `elab run`, if there is one and it has a finding.
void read_first_finding(std::string const& path, Observation& observed);

}  // namespace elab::conformance
