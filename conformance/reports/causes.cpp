// Failures are grouped by their message where they have one, and otherwise by a construct that they all use.
#include "conformance/reports/causes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "conformance/cases/texts.hpp"
#include "conformance/runner/messages.hpp"

namespace elab::conformance {
namespace {

using Failures = std::vector<Entry const*>;

// What a failure says of itself. Failures with one key have one cause.
struct Likeness {
  std::string key;
  std::string words;
};

Likeness likeness_of(Entry const& failure) {
  Trial const& trial = failure.trial;
  if (trial.result == Result::accepts_illegal)
    return {failure.tried.expect.rule, "breaks " + failure.tried.expect.rule};
  Message message = message_of(trial.result, trial.detail, trial.program);
  bool const is_bare = message.gist.empty() || (trial.result == Result::crash && !contains(message.gist, ":"));
  return {is_bare ? message.line : std::move(message.gist), message.line};
}

bool is_silent(Entry const& failure) {
  Trial const& trial = failure.trial;
  return trial.result == Result::wrong_output || trial.result == Result::time_out ||
         (trial.result == Result::crash && !contains(trimmed(trial.detail), "\n"));
}

void group_by_likeness(Failures const& failures, std::vector<Cause>& causes) {
  std::map<std::string, Cause> groups;
  for (Entry const* const failure : failures) {
    Likeness const likeness = likeness_of(*failure);
    if (likeness.key.empty()) continue;
    Cause& group = groups[likeness.key];
    if (group.failures.empty()) group.title = fmt::format("{}: {}", name_of(failure->trial.result), likeness.words);
    group.failures.push_back(failure);
  }
  for (auto& [key, group] : groups)
    if (group.failures.size() > 1) causes.push_back(std::move(group));
}

// How many of the cases that were run, and passed or failed, use each feature.
struct Usage {
  std::map<std::string_view, int> users;
  int cases = 0;
};

// The feature that best tells these failures from the other cases: many of them use it, and few others do.
std::string_view likeliest_feature(Failures const& failures, Usage const& usage) {
  std::map<std::string_view, int> counts;
  for (Entry const* const failure : failures)
    for (std::string const& feature : failure->trial.features) ++counts[feature];
  double const overall_share = static_cast<double>(failures.size()) / usage.cases;
  std::string_view best;
  double best_score = 0;
  for (auto const& [feature, count] : counts) {
    double const share = static_cast<double>(count) / usage.users.at(feature);
    bool const is_telling = count > 1 && share >= 0.25 &&
                            share >= std::min(2 * overall_share, (1 + overall_share) / 2) && overall_share < 1;
    if (!is_telling || count * share * share <= best_score) continue;
    best = feature;
    best_score = count * share * share;
  }
  return best;
}

// Takes out of `failures` those that it puts in a group.
void group_by_feature(Failures& failures, Usage const& usage, std::vector<Cause>& causes) {
  while (failures.size() > 1) {
    std::string_view const feature = likeliest_feature(failures, usage);
    if (feature.empty()) return;
    auto const others = std::stable_partition(failures.begin(), failures.end(), [&](Entry const* failure) {
      return std::ranges::count(failure->trial.features, feature) != 0;
    });
    causes.push_back({fmt::format("{}: each uses {}", name_of(failures.front()->trial.result), feature),
                      {failures.begin(), others}});
    failures.erase(failures.begin(), others);
  }
}

}  // namespace

std::vector<Cause> causes_of(SuiteRun const& run, bool with_known_failures) {
  Usage usage;
  std::map<std::pair<Result, bool>, Failures> kinds;
  for (Entry const& entry : run.entries) {
    if (entry.trial.is_failure() && (with_known_failures || entry.is_new_failure()))
      kinds[{entry.trial.result, is_silent(entry)}].push_back(&entry);
    bool const is_run = entry.trial.result == Result::pass && entry.tried.expect.verdict != Verdict::illegal;
    if (!is_run && !entry.trial.is_failure()) continue;
    ++usage.cases;
    for (std::string const& feature : entry.trial.features) ++usage.users[feature];
  }
  std::vector<Cause> causes;
  for (auto& [kind, failures] : kinds) {
    if (kind.second) group_by_feature(failures, usage, causes);
    group_by_likeness(failures, causes);
  }
  std::ranges::stable_sort(causes, std::greater(), [](Cause const& cause) { return cause.failures.size(); });
  return causes;
}

}  // namespace elab::conformance
