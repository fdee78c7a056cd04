// An implementation under test, as its TOML file describes it. docs/conformance.md gives the keys.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "conformance/runner/known_failures.hpp"
#include "conformance/runner/signs.hpp"
#include "support/findings/language.hpp"
#include "support/profiles/profile.hpp"

namespace elab::conformance {

using Arguments = std::vector<std::string>;

struct Implementation {
  std::string name;
  std::vector<std::string> languages;
  bool is_oracle = false;   // it writes Elab's report, and must find what is undefined
  bool is_untried = false;  // the description is from a manual alone

  // What it claims to have.
  std::optional<Profile> profile;     // its own choices and named features
  std::vector<std::string> profiles;  // whose cases it takes, beside the standard ones
  std::vector<std::string> lacks;
  std::vector<std::string> lacks_sections;

  // How a program must be written for it.
  std::string stropping = "upper";
  std::vector<std::string> shape;
  std::size_t line_width = 0;  // zero is any
  std::string prologue;
  std::string epilogue;
  std::string file = "program";  // without a point, it is given the language's extension

  // How it is run, and how it shows what it found.
  Arguments check;
  Arguments compile_module;  // for each further file of an ALGOL 68 program
  Arguments compile;
  Arguments run;
  std::vector<std::string> needs;  // programs that its commands start in their turn
  Sign rejection;
  Sign run_time_error;
  Sign limit;
  Sign internal_error;  // is a crash, whatever else it looks like

  // What is known to be wrong with it.
  KnownFailures known_failures;
  KnownFailures inherited_failures;        // those of its base
  std::vector<std::string> fault_files;    // for `fuzz`: its own, and then those of its bases
  std::vector<std::string> shipped_names;  // of it and its bases, by which shipped faults are found

  [[nodiscard]] bool has_language(Language language) const;
  [[nodiscard]] bool takes_cases_of(std::string const& case_profile) const;
};

std::vector<std::string> shipped_implementations();

// `name_or_path` is a shipped description or a TOML file. Throws InputError.
Implementation load_implementation(std::string const& name_or_path);

// Throws InputError if a program that it starts or needs is not there.
void require_installed(Implementation const& implementation);

}  // namespace elab::conformance
