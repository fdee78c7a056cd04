#include <fmt/core.h>

#include <algorithm>

#include "conformance/cases/texts.hpp"
#include "conformance/reports/comparison.hpp"
#include "conformance/reports/reports.hpp"
#include "support/text/encoding.hpp"

namespace elab::conformance {
namespace {

std::string first_lines(std::string_view text) {
  constexpr int most_lines = 4;
  constexpr std::size_t most_columns = 500;
  std::string lines;
  int count = 0;
  for (std::string_view const line : split(text, "\n"))
    if (!line.empty() && count++ < most_lines) lines += fmt::format("    {}\n", line.substr(0, most_columns));
  return lines;
}

std::string text_of(Entry const& entry) {
  std::string_view const mark = entry.is_known_failure() ? " (known)" : entry.is_surprise_pass() ? " (a surprise)" : "";
  std::string text = fmt::format("{}{}: {} [{}]\n", name_of(entry.trial.result), mark, entry.tried.name,
                                 citation(entry.tried.language, entry.tried.section));
  if (entry.trial.is_failure()) text += first_lines(entry.tried.description);
  return text + first_lines(entry.trial.detail);
}

bool is_listed(Entry const& entry, Listing listing) {
  if (listing == Listing::every_case || entry.is_surprise_pass()) return true;
  return entry.trial.is_failure() && (listing == Listing::failures || !entry.is_listed);
}

// One chapter of one run would only repeat the totals.
std::string table_of(std::span<SuiteRun const> runs) {
  std::vector<Part> const chapters = chapters_of(runs);
  if (chapters.size() * runs.size() < 2) return "";
  constexpr std::size_t label_width = 48;
  auto const width_of = [](SuiteRun const& run) { return std::max<std::size_t>(run.implementation.size(), 14) + 3; };
  std::string text(label_width, ' ');
  for (SuiteRun const& run : runs) text += fmt::format("{:>{}}", run.implementation, width_of(run));
  for (Part const& chapter : chapters) {
    text += fmt::format("\n{0:<{1}.{1}}", fmt::format("{:<8} {}", chapter.citation, chapter.title), label_width);
    for (std::size_t run = 0; run < runs.size(); ++run) {
      Summary const& summary = chapter.summaries[run];
      std::string const counts = summary.tried() != 0 ? fmt::format("{}/{}", summary.passed, summary.tried()) : "";
      text += fmt::format("{:>{}} {:>5}", counts, width_of(runs[run]) - 6, pass_rate(summary));
    }
  }
  return text + "\n\n";
}

}  // namespace

std::string text_report(std::span<SuiteRun const> runs, Listing listing) {
  std::string text;
  for (SuiteRun const& run : runs) {
    std::string cases;
    for (Entry const& entry : run.entries)
      if (is_listed(entry, listing)) cases += text_of(entry);
    if (!cases.empty()) text += (runs.size() > 1 ? "== " + run.implementation + "\n" : "") + cases + "\n";
  }
  text += table_of(runs);
  for (SuiteRun const& run : runs) text += fmt::format("{}: {}\n", run.implementation, totals_text(run));
  return printable(text);
}

std::string text_report(SuiteRun const& run, bool every_case) {
  return text_report({&run, 1}, every_case ? Listing::every_case : Listing::failures);
}

std::string expectation_text(Expectation const& expect) {
  std::string text(name_of(expect.verdict));
  if (!expect.rule.empty()) text += ", by " + expect.rule;
  if (expect.line != 0) text += fmt::format(" on line {}", expect.line);
  return text;
}

}  // namespace elab::conformance
