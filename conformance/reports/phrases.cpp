// Puts results and counts into words.
#include "conformance/reports/phrases.hpp"

#include <fmt/core.h>

#include "conformance/cases/texts.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {

std::string expectation_text(Expectation const& expect) {
  std::string text(name_of(expect.verdict));
  if (!expect.rule.empty()) text += ", by " + expect.rule;
  if (expect.line != 0) text += fmt::format(" on line {}", expect.line);
  return text;
}

std::string result_text(Entry const& entry) {
  std::string const result(name_of(entry.trial.result));
  if (!entry.is_changed_failure())
    return result + (entry.is_known_failure() ? " (known)" : entry.is_surprise_pass() ? " (a surprise)" : "");
  std::vector<std::string> known;
  for (Result const listed : entry.listed->results) known.emplace_back(name_of(listed));
  return fmt::format("{} (changed from {})", result, joined(known, " or "));
}

bool has_diff(Entry const& entry) {
  return entry.trial.result == Result::wrong_output && !entry.tried.expect.outputs.empty();
}

std::string pass_rate(Summary const& summary) {
  return summary.judged() == 0 ? "-" : fmt::format("{}%", 100 * summary.passed / summary.judged());
}

std::string totals_text(SuiteRun const& run) {
  Summary const summary = run.summary();
  std::string const changed =
      summary.changed_failures != 0 ? fmt::format(", {} changed", summary.changed_failures) : "";
  std::string text = fmt::format("{} of {} passed, {} failed ({} known{}), {} skipped", summary.passed,
                                 summary.judged(), summary.failed, summary.known_failures, changed, summary.skipped);
  if (summary.inconclusive != 0) text += fmt::format(", {} inconclusive", summary.inconclusive);
  if (int const undefined = summary.noticed + summary.not_noticed)
    text += fmt::format("; noticed {} of {} undefined programs", summary.noticed, undefined);
  if (run.shard.count > 1) text += "; shard " + run.shard.name();
  return run.is_complete ? text : text + "; interrupted";
}

std::string filters_text(SuiteRun const& run) {
  return std::string(trimmed(shell_text(run.paths) + " " + run.selection.options()));
}

}  // namespace elab::conformance
