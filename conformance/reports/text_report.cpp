// The report for a terminal: the failures by cause, a rate for each chapter, and the totals.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "conformance/cases/texts.hpp"
#include "conformance/reports/causes.hpp"
#include "conformance/reports/chapters.hpp"
#include "conformance/reports/differences.hpp"
#include "conformance/reports/phrases.hpp"
#include "conformance/reports/reports.hpp"
#include "support/text/encoding.hpp"

namespace elab::conformance {
namespace {

std::string indented(std::string_view text, int most_lines = 5) {
  constexpr std::size_t most_columns = 500;
  std::string lines;
  int count = 0;
  for (std::string_view const line : split(text, "\n"))
    if (!line.empty() && count++ < most_lines) lines += fmt::format("    {}\n", line.substr(0, most_columns));
  return lines;
}

std::string heading_of(Entry const& entry) {
  return fmt::format("{}: {} [{}]\n", result_text(entry), entry.tried.name,
                     citation(entry.tried.language, entry.tried.section));
}

std::string text_of(Entry const& entry) {
  constexpr int most_lines_of_diff = 12;
  Trial const& trial = entry.trial;
  std::string text = heading_of(entry);
  if (trial.is_failure()) text += indented(entry.tried.description);
  text += indented(trial.detail);
  if (has_diff(entry))
    text += indented(diff_text(entry.tried.expect.outputs.front(), trial.observed.output, most_lines_of_diff),
                     most_lines_of_diff);
  if (trial.observed.kept_in.empty()) return text;
  text += fmt::format("    $ {}\n", shell_text({"cd", trial.observed.kept_in}));
  for (std::string const& command : trial.observed.commands) text += fmt::format("    $ {}\n", command);
  return text;
}

bool is_listed(Entry const& entry, Listing listing) {
  if (listing == Listing::every_case || entry.is_surprise_pass() || entry.is_new_failure()) return true;
  return listing == Listing::failures && (entry.trial.is_failure() || !entry.trial.observed.kept_in.empty());
}

// Only the first failures of a group are given in full.
std::string cases_of(SuiteRun const& run, Listing listing) {
  constexpr std::size_t most_in_full = 2;
  std::string text;
  std::set<Entry const*> grouped;
  for (Cause const& cause : causes_of(run, listing != Listing::new_failures)) {
    text += fmt::format("-- {} failures, {}\n", cause.failures.size(), cause.title);
    for (std::size_t i = 0; i < cause.failures.size(); ++i) {
      Entry const& entry = *cause.failures[i];
      bool const is_in_full =
          i < most_in_full || listing == Listing::every_case || !entry.trial.observed.kept_in.empty();
      text += is_in_full ? text_of(entry) : heading_of(entry);
      grouped.insert(&entry);
    }
    text += "\n";
  }
  std::string others;
  for (Entry const& entry : run.entries)
    if (is_listed(entry, listing) && !grouped.contains(&entry)) others += text_of(entry);
  return others.empty() ? text : text + (text.empty() ? "" : "-- The others\n") + others + "\n";
}

// One chapter of one run would only repeat the totals.
std::string table_of(std::span<SuiteRun const> runs) {
  std::vector<Part> chapters = chapters_of(runs);
  std::erase_if(chapters, [](Part const& chapter) {
    return std::ranges::all_of(chapter.summaries, [](Summary const& summary) { return summary.judged() == 0; });
  });
  if (chapters.size() * runs.size() < 2) return "";
  if (chapters.size() > 1) {
    Part& all = chapters.emplace_back(Part{"All"});
    for (SuiteRun const& run : runs) all.summaries.push_back(run.summary());
  }
  constexpr std::size_t label_width = 48;
  auto const width_of = [](SuiteRun const& run) { return std::max<std::size_t>(run.implementation.size(), 15) + 2; };
  std::string text(label_width, ' ');
  for (SuiteRun const& run : runs) text += fmt::format("{:>{}}", run.implementation, width_of(run));
  for (Part const& chapter : chapters) {
    text += fmt::format("\n{0:<{1}.{1}}", fmt::format("{:<8} {}", chapter.citation, chapter.title), label_width);
    for (std::size_t run = 0; run < runs.size(); ++run) {
      Summary const& summary = chapter.summaries[run];
      std::string const counts = summary.judged() != 0 ? fmt::format("{}/{}", summary.passed, summary.judged()) : "";
      text += fmt::format("{:>{}} {:>5}", counts, width_of(runs[run]) - 6, pass_rate(summary));
    }
  }
  return text + "\n\n";
}

}  // namespace

std::string text_report(std::span<SuiteRun const> runs, Listing listing) {
  std::string text;
  for (SuiteRun const& run : runs)
    if (std::string const cases = cases_of(run, listing); !cases.empty())
      text += (runs.size() > 1 ? "== " + run.implementation + "\n" : "") + cases;
  text += table_of(runs);
  for (SuiteRun const& run : runs) text += fmt::format("{}: {}\n", run.implementation, totals_text(run));
  return printable(text);
}

}  // namespace elab::conformance
