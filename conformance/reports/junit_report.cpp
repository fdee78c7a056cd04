// The report for a server of continuous integration.
#include <fmt/core.h>

#include "conformance/cases/texts.hpp"
#include "conformance/reports/differences.hpp"
#include "conformance/reports/phrases.hpp"
#include "conformance/reports/reports.hpp"
#include "support/text/markup.hpp"

namespace elab::conformance {
namespace {

std::string account_of(Entry const& entry) {
  constexpr std::size_t most_lines_of_diff = 100;
  Case const& tried = entry.tried;
  Trial const& trial = entry.trial;
  std::string text =
      fmt::format("{}: {}\n{}\n\nThe program is {}:\n{}\n", citation(tried.language, tried.section), tried.description,
                  clipped(trial.detail), expectation_text(tried.expect), trial.program);
  if (has_diff(entry))
    return text + "Expected (-) and actual (+) output:\n" +
           diff_text(tried.expect.outputs.front(), trial.observed.output, most_lines_of_diff);
  for (std::string const& output : tried.expect.outputs) text += fmt::format("Expected output:\n{}\n", output);
  return text + fmt::format("Actual output:\n{}\n", clipped(trial.observed.output));
}

std::string skipped(std::string const& why) { return fmt::format(R"(<skipped message="{}"/>)", markup_text(why)); }

std::string content_of(Entry const& entry) {
  Result const result = entry.trial.result;
  if (entry.is_known_failure())
    return skipped(fmt::format("known failure ({}): {}", name_of(result), entry.listed->why));
  if (is_failure(result))
    return fmt::format(R"(<failure type="{}" message="{}: {}">{}</failure>)", name_of(result), result_text(entry),
                       markup_text(entry.tried.description), markup_text(account_of(entry)));
  if (result == Result::skipped) return skipped(entry.trial.detail);
  if (result == Result::inconclusive) return skipped("inconclusive: " + entry.trial.detail);
  std::string const remark =
      entry.is_surprise_pass() ? "a surprise: it is listed as a known failure" : entry.trial.detail;
  return remark.empty() ? "" : fmt::format("<system-out>{}</system-out>", markup_text(remark));
}

std::string testcase_of(Entry const& entry) {
  Case const& tried = entry.tried;
  // Jenkins takes each point of a class name to part a package from a class.
  std::string const class_name = replaced(citation(tried.language, tried.section), ".", "_");
  return fmt::format("<testcase classname=\"{}\" file=\"{}\" time=\"{:.3f}\" name=\"{}\">{}</testcase>\n",
                     markup_text(class_name), markup_text(tried.source.name), entry.trial.seconds,
                     markup_text(tried.name), content_of(entry));
}

std::string counts_of(std::span<SuiteRun const> runs) {
  Summary summary;
  double seconds = 0;
  for (SuiteRun const& run : runs)
    for (Entry const& entry : run.entries) {
      summary.add(entry);
      seconds += entry.trial.seconds;
    }
  return fmt::format(R"(tests="{}" failures="{}" errors="0" skipped="{}" time="{:.3f}")", summary.total,
                     summary.new_failures(), summary.skipped + summary.inconclusive + summary.known_failures, seconds);
}

std::string testsuite_of(SuiteRun const& run) {
  std::string xml = fmt::format(
      "<testsuite name=\"{}{}\" {}>\n<properties><property name=\"elab-version\" value=\"{}\"/>"
      "<property name=\"filters\" value=\"{}\"/></properties>\n",
      markup_text(run.implementation), run.is_complete ? "" : " (interrupted)", counts_of({&run, 1}),
      markup_text(run.version), markup_text(filters_text(run)));
  for (Entry const& entry : run.entries) xml += testcase_of(entry);
  return xml + "</testsuite>\n";
}

}  // namespace

std::string junit_report(std::span<SuiteRun const> runs) {
  std::string xml = fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n", counts_of(runs));
  for (SuiteRun const& run : runs) xml += testsuite_of(run);
  return xml + "</testsuites>\n";
}

}  // namespace elab::conformance
