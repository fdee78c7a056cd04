#include "conformance/runner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <future>

#include "support/encoding.hpp"

namespace elab::conformance {
namespace {

std::string first_lines(std::string_view text) {
  constexpr int most_lines = 4;
  constexpr std::size_t most_columns = 500;
  std::string lines;
  for (int count = 0; count < most_lines && !text.empty();) {
    std::string_view const line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (line.empty()) continue;
    lines += fmt::format("    {}\n", line.substr(0, most_columns));
    ++count;
  }
  return lines;
}

std::string text_of(Entry const& entry) {
  std::string_view const mark = entry.is_known_failure() ? " (known)" : entry.is_surprise_pass() ? " (a surprise)" : "";
  std::string text = fmt::format("{}{}: {} [{}]\n", name_of(entry.trial.result), mark, entry.tried.name,
                                 citation(entry.tried.language, entry.tried.section));
  if (entry.trial.is_failure()) text += first_lines(entry.tried.description);
  return printable(text + first_lines(entry.trial.detail));
}

}  // namespace

Summary SuiteRun::summary() const {
  auto const count = [this](auto is_counted) { return static_cast<int>(std::ranges::count_if(entries, is_counted)); };
  return {.total = static_cast<int>(entries.size()),
          .passed = count([](Entry const& entry) { return entry.trial.result == Result::pass; }),
          .failed = count([](Entry const& entry) { return entry.trial.is_failure(); }),
          .skipped = count([](Entry const& entry) { return entry.trial.result == Result::skipped; }),
          .known_failures = count(&Entry::is_known_failure),
          .surprise_passes = count(&Entry::is_surprise_pass)};
}

SuiteRun run_suite(std::vector<Case> cases, Implementation const& implementation, Caps const& caps, std::size_t jobs) {
  SuiteRun run{implementation.name};
  for (Case& tried : cases) {
    auto const listed = implementation.known_failures.find(tried.name);
    bool const is_listed = listed != implementation.known_failures.end();
    run.entries.push_back({std::move(tried), {}, is_listed, is_listed ? listed->second : ""});
  }
  std::atomic<std::size_t> next = 0;
  auto const work = [&] {
    for (std::size_t i = next++; i < run.entries.size() && !caps.must_stop(); i = next++)
      run.entries[i].trial = try_case(run.entries[i].tried, implementation, caps);
  };
  std::vector<std::future<void>> workers(std::min(std::max<std::size_t>(jobs, 1), run.entries.size()));
  for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
  for (std::future<void>& worker : workers) worker.get();
  return run;
}

std::string text_report(SuiteRun const& run, bool every_case) {
  std::string text;
  for (Entry const& entry : run.entries)
    if (every_case || entry.trial.is_failure() || entry.is_surprise_pass()) text += text_of(entry);
  Summary const summary = run.summary();
  return fmt::format("{}{}{}: {} of {} passed, {} failed ({} known), {} skipped\n", text, text.empty() ? "" : "\n",
                     printable(run.implementation), summary.passed, summary.total, summary.failed,
                     summary.known_failures, summary.skipped);
}

}  // namespace elab::conformance
