#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace elab::conformance {

using Arguments = std::vector<std::string>;

// How an implementation shows one kind of end: by one of these exit statuses and, if any is given, one of these texts.
struct Sign {
  std::vector<std::int64_t> statuses;
  std::vector<std::string> texts;
};

// docs/conformance.md gives the file that describes one.
struct Implementation {
  std::string name;
  std::vector<std::string> languages;
  std::vector<std::string> profiles;  // whose cases it takes, beside the standard ones
  std::vector<std::string> lacks;
  Arguments check;
  Arguments compile;
  Arguments run;
  Sign rejection;
  Sign run_time_error;
  Sign limit;
  bool is_oracle = false;                             // it writes Elab's report, and must find what is undefined
  std::map<std::string, std::string> known_failures;  // why, by the name of the case
  std::vector<std::string> lacks_sections;
  std::vector<std::string> needs;  // programs that its commands start in their turn
  std::string prologue;            // is put before each program
  std::string epilogue;
  bool is_untried = false;          // the description is from a manual alone
  std::string stropping = "upper";  // that of the suite
};

std::vector<std::string> shipped_implementations();

// `name_or_path` is a shipped description or a TOML file. Throws InputError.
Implementation load_implementation(std::string const& name_or_path);

// Throws InputError if a program that it starts or needs is not there.
void require_installed(Implementation const& implementation);

}  // namespace elab::conformance
