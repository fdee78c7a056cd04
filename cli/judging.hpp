#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "reference-interp/oracle.hpp"

// What the commands that judge programs share.
namespace elab::cli {

struct JudgingOptions {
  std::string language;
  std::string profile = "standard";
  std::string report;

  // Adds --lang, --profile and --report.
  void add_to(Command& command);
  // Throws InputError.
  [[nodiscard]] Language language_of(std::string const& path) const;
};

// Makes the file empty, so that a bad path is known before the work is done, and no stale report is left.
void prepare_report(std::string const& path);

std::string findings_text(Outcome const& outcome, bool colour);
int exit_status_of(Verdict verdict);

}  // namespace elab::cli
