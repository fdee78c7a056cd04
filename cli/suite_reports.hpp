// The options that ask for reports on a run of the suite.
#pragma once

#include <span>
#include <string>

#include "cli/command.hpp"
#include "conformance/runner/runner.hpp"

namespace elab::cli {

// The reports that `conform` and `merge` are asked for.
struct SuiteReports {
  std::string json;
  std::string junit;
  std::string html;
  bool every_case = false;
  bool is_brief = false;

  void add_to(Command& command);
  // Finds out, before any long work, whether the files can be written.
  void prepare() const;
  // Writes the files, prints the text, and gives the exit status.
  [[nodiscard]] int give(std::span<conformance::SuiteRun const> runs) const;
};

}  // namespace elab::cli
