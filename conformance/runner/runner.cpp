// Tries each case once, though a legal one is also the twin of others.
#include "conformance/runner/runner.hpp"

#include <filesystem>
#include <future>
#include <map>
#include <mutex>

#include "conformance/runner/workers.hpp"

namespace elab::conformance {
namespace {

// Remembers the trials of legal cases, by their files.
class Trials {
 public:
  Trials(Implementation const& implementation, Caps const& caps) : implementation_(implementation), caps_(caps) {}

  Trial of(Case const& tried) {
    if (tried.expect.verdict != Verdict::illegal) return of_legal(tried);
    return try_case(tried, implementation_, caps_, [this](Case const& twin) { return of_legal(twin); });
  }

 private:
  // The first thread to ask for it does the work.
  Trial of_legal(Case const& tried) {
    std::unique_lock lock(mutex_);
    std::shared_future<Trial>& known = trials_[std::filesystem::absolute(tried.source.name).lexically_normal()];
    if (!known.valid())
      known = std::async(std::launch::deferred, [this, tried] { return try_alone(tried, implementation_, caps_); });
    std::shared_future<Trial> const trial = known;
    lock.unlock();
    return trial.get();
  }

  Implementation const& implementation_;
  Caps const& caps_;
  std::mutex mutex_;
  std::map<std::string, std::shared_future<Trial>> trials_;
};

Entry entry_of(Case tried, Trial trial, KnownFailures const& known_failures) {
  tried.source.text.clear();
  if (trial.demanded && trial.is_failure()) tried.expect = *trial.demanded;
  Entry entry{std::move(tried), std::move(trial)};
  if (auto const listed = known_failures.find(entry.tried.name); listed != known_failures.end())
    entry.listed = listed->second;
  return entry;
}

}  // namespace

std::string_view Entry::standing() const {
  if (trial.is_failure()) return is_known_failure() ? "known-failure" : listed ? "changed-failure" : "failure";
  return is_surprise_pass() ? "surprise-pass" : name_of(trial.result);
}

void Summary::add(Entry const& entry) {
  Result const result = entry.trial.result;
  ++total;
  ++(is_failure(result)          ? failed
     : result == Result::pass    ? passed
     : result == Result::skipped ? skipped
                                 : inconclusive);
  if (entry.is_known_failure()) ++known_failures;
  if (entry.is_changed_failure()) ++changed_failures;
  if (entry.is_surprise_pass()) ++surprise_passes;
  if (result != Result::inconclusive) return;
  if (entry.trial.detail == noticed_detail) ++noticed;
  if (entry.trial.detail == not_noticed_detail) ++not_noticed;
}

Summary SuiteRun::summary() const {
  Summary summary;
  for (Entry const& entry : entries) summary.add(entry);
  return summary;
}

SuiteRun run_suite(std::vector<Case> cases, Implementation const& implementation, Caps const& caps, Pace pace,
                   Watcher const& watcher) {
  std::vector<std::optional<Entry>> entries(cases.size());
  Trials trials(implementation, caps);
  std::mutex watching;
  Summary so_far;
  for_each_at_once(cases.size(), pace.jobs, [&](std::size_t i) {
    if (caps.must_stop()) return false;
    Trial trial = trials.of(cases[i]);
    if (caps.must_stop()) return false;  // it may have been cut short
    std::scoped_lock const lock(watching);
    so_far.add(entries[i].emplace(entry_of(std::move(cases[i]), std::move(trial), implementation.known_failures)));
    if (watcher) watcher(so_far);
    return !pace.fails_fast || so_far.new_failures() == 0;
  });

  SuiteRun run{.implementation = implementation.name, .version = ELAB_VERSION};
  for (std::optional<Entry>& entry : entries)
    if (entry) run.entries.push_back(std::move(*entry));
  run.is_complete = run.entries.size() == cases.size();
  return run;
}

}  // namespace elab::conformance
