#include "conformance/runner/runner.hpp"

#include <algorithm>
#include <future>
#include <mutex>
#include <optional>

#include "conformance/runner/orders.hpp"

namespace elab::conformance {
namespace {

Entry entry_of(Case tried, Implementation const& implementation, Caps const& caps) {
  Entry entry{.trial = try_case(tried, implementation, caps)};
  if (!implementation.is_oracle) allow_any_order(tried, entry.trial);
  if (!entry.trial.converted.empty()) tried.source.text = entry.trial.converted;
  if (auto const listed = implementation.known_failures.find(tried.name);
      listed != implementation.known_failures.end()) {
    entry.is_listed = true;
    entry.why_listed = listed->second;
  }
  entry.tried = std::move(tried);
  return entry;
}

}  // namespace

std::string_view Entry::standing() const {
  if (trial.is_failure()) return is_listed ? "known-failure" : "failure";
  return is_surprise_pass() ? "surprise-pass" : name_of(trial.result);
}

void Summary::add(Entry const& entry) {
  ++total;
  ++(entry.trial.is_failure() ? failed : entry.trial.result == Result::pass ? passed : skipped);
  if (entry.is_known_failure()) ++known_failures;
  if (entry.is_surprise_pass()) ++surprise_passes;
  if (entry.trial.result != Result::pass) return;
  if (entry.trial.detail == noticed_detail) ++noticed;
  if (entry.trial.detail == not_noticed_detail) ++not_noticed;
}

Summary SuiteRun::summary() const {
  Summary summary;
  for (Entry const& entry : entries) summary.add(entry);
  return summary;
}

SuiteRun run_suite(std::vector<Case> cases, Implementation const& implementation, Caps const& caps, std::size_t jobs,
                   Watcher const& watcher) {
  std::vector<std::optional<Entry>> entries(cases.size());
  std::atomic<std::size_t> next = 0;
  std::mutex watching;
  Summary so_far;
  auto const work = [&] {
    try {
      for (std::size_t i = next++; i < cases.size() && !caps.must_stop(); i = next++) {
        Entry entry = entry_of(std::move(cases[i]), implementation, caps);
        if (caps.must_stop()) return;  // it may have been cut short
        std::scoped_lock const lock(watching);
        so_far.add(entries[i].emplace(std::move(entry)));
        if (watcher) watcher(so_far);
      }
    } catch (...) {
      next = cases.size();
      throw;
    }
  };
  std::vector<std::future<void>> workers(std::min(std::max<std::size_t>(jobs, 1), cases.size()));
  for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
  for (std::future<void>& worker : workers) worker.get();

  SuiteRun run{implementation.name};
  for (std::optional<Entry>& entry : entries)
    if (entry) run.entries.push_back(std::move(*entry));
  run.is_complete = run.entries.size() == cases.size();
  return run;
}

}  // namespace elab::conformance
