#pragma once

#include <string>
#include <vector>

#include "conformance/trial.hpp"

namespace elab::conformance {

struct Entry {
  Case tried;
  Trial trial;
  bool is_listed = false;  // as a known failure
  std::string why_listed;

  [[nodiscard]] bool is_known_failure() const { return is_listed && trial.is_failure(); }
  [[nodiscard]] bool is_surprise_pass() const { return is_listed && trial.result == Result::pass; }
};

struct Summary {
  int total = 0;
  int passed = 0;  // surprise passes among them
  int failed = 0;  // known failures among them
  int skipped = 0;
  int known_failures = 0;
  int surprise_passes = 0;
};

struct SuiteRun {
  std::string implementation;
  std::vector<Entry> entries;

  [[nodiscard]] Summary summary() const;
};

// Tries up to `jobs` cases at once. Throws InputError if the implementation is not installed.
SuiteRun run_suite(std::vector<Case> cases, Implementation const& implementation, Caps const& caps, std::size_t jobs);

// The failures and surprise passes, or with `every_case` all of them, and then the totals.
std::string text_report(SuiteRun const& run, bool every_case);

}  // namespace elab::conformance
