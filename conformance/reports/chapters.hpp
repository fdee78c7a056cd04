// Runs side by side, arranged as the definitions are. Each vector that is "by run" is as long as the list of runs.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "conformance/runner/runner.hpp"

namespace elab::conformance {

struct CaseRow {
  Entry const* shown = nullptr;       // the first that failed it, or else the first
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

// They point into `runs`.
std::vector<Part> chapters_of(std::span<SuiteRun const> runs);

}  // namespace elab::conformance
