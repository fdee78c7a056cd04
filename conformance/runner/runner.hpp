#pragma once

#include <functional>
#include <string>
#include <vector>

#include "conformance/cases/shard.hpp"
#include "conformance/runner/trial.hpp"

namespace elab::conformance {

struct Entry {
  Case tried;
  Trial trial;
  bool is_listed = false;  // as a known failure
  std::string why_listed;

  [[nodiscard]] bool is_known_failure() const { return is_listed && trial.is_failure(); }
  [[nodiscard]] bool is_surprise_pass() const { return is_listed && trial.result == Result::pass; }
  // "pass", "failure", "known-failure", "surprise-pass" or "skipped".
  [[nodiscard]] std::string_view standing() const;
};

struct Summary {
  int total = 0;
  int passed = 0;  // surprise passes among them
  int failed = 0;  // known failures among them
  int skipped = 0;
  int known_failures = 0;
  int surprise_passes = 0;
  int noticed = 0;  // passes of undefined cases in which an implementation that is no oracle stopped the program
  int not_noticed = 0;

  void add(Entry const& entry);
  [[nodiscard]] int tried() const { return passed + failed; }
  [[nodiscard]] int new_failures() const { return failed - known_failures; }
};

struct SuiteRun {
  std::string implementation;
  std::vector<Entry> entries;
  bool is_complete = true;  // if it was interrupted, the entries are those that were finished
  Shard shard;
  std::size_t cases_in_all_shards = 0;  // only if there are several

  [[nodiscard]] Summary summary() const;
};

// Is told the totals so far after each case, by one thread at a time.
using Watcher = std::function<void(Summary const&)>;

// Tries up to `jobs` cases at once. Throws InputError if the implementation is not installed.
SuiteRun run_suite(std::vector<Case> cases, Implementation const& implementation, Caps const& caps, std::size_t jobs,
                   Watcher const& watcher = {});

// The failures and surprise passes, or with `every_case` all of them, and then the totals. See also reports.hpp.
std::string text_report(SuiteRun const& run, bool every_case);

}  // namespace elab::conformance
