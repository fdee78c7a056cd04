#include <fmt/core.h>

#include "conformance/cases/texts.hpp"
#include "conformance/reports/reports.hpp"
#include "support/text/markup.hpp"

namespace elab::conformance {
namespace {

std::string account_of(Entry const& entry) {
  Case const& tried = entry.tried;
  std::string text =
      fmt::format("{}: {}\n{}\n\nThe program is {}:\n{}\n", citation(tried.language, tried.section), tried.description,
                  clipped(entry.trial.detail), expectation_text(tried.expect), tried.source.text);
  for (std::string const& output : tried.expect.outputs) text += fmt::format("Expected output:\n{}\n", output);
  return text + fmt::format("Actual output:\n{}\n", clipped(entry.trial.observed.output));
}

std::string content_of(Entry const& entry) {
  std::string_view const result = name_of(entry.trial.result);
  if (entry.is_known_failure())
    return fmt::format(R"(<skipped message="known failure ({}): {}"/>)", result, markup_text(entry.why_listed));
  if (entry.trial.is_failure())
    return fmt::format(R"(<failure type="{0}" message="{0}: {1}">{2}</failure>)", result,
                       markup_text(entry.tried.description), markup_text(account_of(entry)));
  if (entry.trial.result == Result::skipped)
    return fmt::format(R"(<skipped message="{}"/>)", markup_text(entry.trial.detail));
  std::string const remark =
      entry.is_surprise_pass() ? "a surprise: it is listed as a known failure" : entry.trial.detail;
  return remark.empty() ? "" : fmt::format("<system-out>{}</system-out>", markup_text(remark));
}

std::string counts_of(Summary const& summary) {
  return fmt::format(R"(tests="{}" failures="{}" errors="0" skipped="{}")", summary.total, summary.new_failures(),
                     summary.skipped + summary.known_failures);
}

}  // namespace

std::string junit_report(std::span<SuiteRun const> runs) {
  std::string suites;
  Summary all;
  for (SuiteRun const& run : runs) {
    suites += fmt::format("<testsuite name=\"{}{}\" {}>\n", markup_text(run.implementation),
                          run.is_complete ? "" : " (interrupted)", counts_of(run.summary()));
    for (Entry const& entry : run.entries) {
      all.add(entry);
      suites += fmt::format("<testcase classname=\"{}\" name=\"{}\">{}</testcase>\n",
                            markup_text(citation(entry.tried.language, entry.tried.section)),
                            markup_text(entry.tried.name), content_of(entry));
    }
    suites += "</testsuite>\n";
  }
  return fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n{}</testsuites>\n", counts_of(all),
                     suites);
}

}  // namespace elab::conformance
