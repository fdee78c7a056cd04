// Tries many cases on one implementation, and counts the results.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "conformance/cases/selection.hpp"
#include "conformance/runner/trial.hpp"

namespace elab::conformance {

struct Entry {
  Case tried;  // without its text, which the trial has as it was sent
  Trial trial;
  std::optional<KnownFailure> listed;

  [[nodiscard]] bool is_known_failure() const { return listed && trial.is_failure() && listed->allows(trial.result); }
  [[nodiscard]] bool is_new_failure() const { return trial.is_failure() && !is_known_failure(); }
  // It is listed, but fails in another way. That is a new failure.
  [[nodiscard]] bool is_changed_failure() const { return listed && is_new_failure(); }
  [[nodiscard]] bool is_surprise_pass() const { return listed && trial.result == Result::pass; }
  // "pass", "failure", "known-failure", "changed-failure", "surprise-pass", "inconclusive" or "skipped".
  [[nodiscard]] std::string_view standing() const;
};

struct Summary {
  int total = 0;
  int passed = 0;        // surprise passes among them
  int failed = 0;        // known and changed failures among them
  int inconclusive = 0;  // undefined cases among them
  int skipped = 0;
  int known_failures = 0;
  int changed_failures = 0;
  int surprise_passes = 0;
  int noticed = 0;  // undefined cases in which an implementation that is no oracle stopped the program
  int not_noticed = 0;

  void add(Entry const& entry);
  // Those of which a pass rate is taken.
  [[nodiscard]] int judged() const { return passed + failed; }
  [[nodiscard]] int new_failures() const { return failed - known_failures; }
};

struct SuiteRun {
  std::string implementation;
  std::vector<Entry> entries;
  bool is_complete = true;  // if it was cut short, the entries are those that were finished
  Shard shard;
  std::size_t cases_in_all_shards = 0;  // only if there are several
  std::string version;                  // of the Elab that made it; empty in an older report
  Selection selection;
  std::vector<std::string> paths;  // of the cases, unless they are Elab's own suite

  [[nodiscard]] Summary summary() const;
};

struct Pace {
  std::size_t jobs = 1;     // cases at once
  bool fails_fast = false;  // no case is begun after a new failure
};

// Is told the totals so far after each case, by one thread at a time.
using Watcher = std::function<void(Summary const&)>;

// Throws InputError if the implementation is not installed.
SuiteRun run_suite(std::vector<Case> cases, Implementation const& implementation, Caps const& caps, Pace pace,
                   Watcher const& watcher = {});

}  // namespace elab::conformance
