#pragma once

#include <span>
#include <string>
#include <vector>

#include "conformance/runner/runner.hpp"

// Runs side by side, arranged as the definitions are. Each vector that is "by run" is as long as the list of runs.
namespace elab::conformance {

struct CaseRow {
  Case const* tried = nullptr;        // with its program, if any run failed it
  std::vector<Entry const*> entries;  // by run; null where a run does not have the case
};

// A section, or a chapter, which is then made of sections.
struct Part {
  std::string citation;
  std::string title;
  std::vector<Summary> summaries;  // by run
  std::vector<Part> sections;
  std::vector<CaseRow> cases;
};

// Those with a case that some run tried. They point into `runs`.
std::vector<Part> chapters_of(std::span<SuiteRun const> runs);

// As in "97%". Only a run with no failure has "100%".
std::string pass_rate(Summary const& summary);

// The totals in words, as in "7 of 9 passed, 2 failed (1 known), 0 skipped".
std::string totals_text(SuiteRun const& run);

}  // namespace elab::conformance
