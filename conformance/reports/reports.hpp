// Runs of one or more implementations, for people and for tools. The JSON is in json.hpp.
#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "conformance/runner/runner.hpp"

namespace elab::conformance {

// Which cases the text has. Surprise passes are in all three.
enum class Listing : std::uint8_t { new_failures, failures, every_case };

// The cases, the pass rate of each chapter, and the totals.
std::string text_report(std::span<SuiteRun const> runs, Listing listing);

// JUnit XML, with a testsuite for each run. A known failure is `skipped` there, so that it fails no build.
std::string junit_report(std::span<SuiteRun const> runs);

// One page that needs no other file.
std::string html_report(std::span<SuiteRun const> runs);

}  // namespace elab::conformance
