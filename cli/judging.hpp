// What the commands that judge programs share.
#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "reference-interp/oracle.hpp"

namespace elab::cli {

struct Program {
  Source source;
  Language language;
};

struct JudgingOptions {
  std::string language;
  std::string profile = "standard";
  std::string report;
  std::string stropping;
  bool relaxed = false;
  Limits limits;

  // Adds the options that say how a program is read, and the limits with their present values as defaults.
  // `stropping_option` is the name of the one for its stropping.
  void add_reading_to(Command& command, std::string stropping_option = "--stropping");
  // Adds those and --report.
  void add_to(Command& command);
  // These throw InputError.
  [[nodiscard]] Profile load_profile() const;
  [[nodiscard]] Source read(std::string const& path) const;
  [[nodiscard]] Language language_of(std::string const& path) const;
  // The programs that are, or are below, these paths.
  [[nodiscard]] std::vector<Program> read_all(std::vector<std::string> const& paths) const;
};

std::string findings_text(Outcome const& outcome, bool colour);
int exit_status_of(Verdict verdict);

// Prints the text and the findings, and gives the exit status.
int show(Printed printed);

}  // namespace elab::cli
