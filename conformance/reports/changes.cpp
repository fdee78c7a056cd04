// Sorts each case of two runs into broken, changed and mended.
#include "conformance/reports/changes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <deque>
#include <map>

#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {
namespace {

enum Change : std::uint8_t { broken, changed, mended, unchanged };

constexpr std::array change_names{"broken", "changed", "mended", "unchanged"};

Change change_of(Result before, Result after) {
  if (before == after) return unchanged;
  if (is_failure(after) && !is_failure(before)) return broken;
  return is_failure(before) && after == Result::pass ? mended : changed;
}

// Gives the number of cases that both runs have.
std::size_t add_changes(Changes& changes, SuiteRun const& before, SuiteRun const& after) {
  std::map<std::string_view, std::deque<Result>> old_results;  // cases from two trees of folders may have one name
  for (Entry const& entry : before.entries) old_results[entry.tried.name].push_back(entry.trial.result);
  std::array<std::string, change_names.size()> lines;
  std::array<std::size_t, change_names.size()> counts{};
  std::size_t common = 0;
  for (Entry const& entry : after.entries) {
    std::deque<Result>& namesakes = old_results[entry.tried.name];
    if (namesakes.empty()) continue;
    Result const old_result = namesakes.front();
    namesakes.pop_front();
    Change const change = change_of(old_result, entry.trial.result);
    bool const is_silent_now = change == changed && entry.trial.result == Result::wrong_output;
    changes.is_worse = changes.is_worse || change == broken || is_silent_now;
    ++common;
    ++counts[change];
    if (change == unchanged) continue;
    lines[change] += fmt::format("{}{}: {}: was {}, is {}\n", change_names[change], is_silent_now ? " (worse)" : "",
                                 entry.tried.name, name_of(old_result), name_of(entry.trial.result));
  }
  for (std::string const& some : lines) changes.text += some.empty() ? "" : some + "\n";
  changes.text += fmt::format("From {} to {}: {} mended, {} broken, {} changed, {} unchanged", before.implementation,
                              after.implementation, counts[mended], counts[broken], counts[changed], counts[unchanged]);
  if (common != before.entries.size() || common != after.entries.size())
    changes.text += fmt::format("; {} only in the old report, {} only in the new", before.entries.size() - common,
                                after.entries.size() - common);
  changes.text += "\n";
  return common;
}

}  // namespace

Changes changes_between(std::vector<SuiteRun> const& old_runs, std::vector<SuiteRun> const& new_runs) {
  Changes changes;
  std::size_t common = 0;
  for (SuiteRun const& after : new_runs) {
    auto const before = old_runs.size() == 1 && new_runs.size() == 1
                            ? old_runs.begin()
                            : std::ranges::find(old_runs, after.implementation, &SuiteRun::implementation);
    if (before != old_runs.end())
      common += add_changes(changes, *before, after);
    else
      changes.text += fmt::format("The old report has no run of {}\n", after.implementation);
  }
  if (common == 0) throw InputError("the two reports have no case of one implementation in common");
  changes.text = printable(changes.text);
  return changes;
}

}  // namespace elab::conformance
