#include "conformance/reports/comparison.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "conformance/cases/sections.hpp"

namespace elab::conformance {
namespace {

std::vector<CaseRow> rows_of(std::span<SuiteRun const> runs) {
  std::vector<CaseRow> rows;
  std::map<std::pair<std::string_view, int>, std::size_t> places;
  for (std::size_t run = 0; run < runs.size(); ++run) {
    std::map<std::string_view, int> namesakes;  // cases from two trees of folders may have one name
    for (Entry const& entry : runs[run].entries) {
      auto const [place, is_new] = places.try_emplace({entry.tried.name, namesakes[entry.tried.name]++}, rows.size());
      if (is_new) rows.push_back({&entry.tried, std::vector<Entry const*>(runs.size())});
      rows[place->second].entries[run] = &entry;
      if (entry.trial.is_failure()) rows[place->second].tried = &entry.tried;
    }
  }
  std::ranges::stable_sort(rows, [](CaseRow const& a, CaseRow const& b) { return precedes(*a.tried, *b.tried); });
  return rows;
}

bool is_tried(CaseRow const& row) {
  return std::ranges::any_of(
      row.entries, [](Entry const* entry) { return entry != nullptr && entry->trial.result != Result::skipped; });
}

// The last of `parts`, which is begun if it is not that of `section`, after counting `row` in it.
Part& count_in(std::vector<Part>& parts, std::string_view section, CaseRow const& row) {
  std::string name = citation(row.tried->language, section);
  if (section.empty()) name.pop_back();
  if (parts.empty() || parts.back().citation != name) {
    Section const* const listed = find_section(row.tried->language, section);
    parts.push_back({name, listed != nullptr ? listed->title : "", std::vector<Summary>(row.entries.size())});
  }
  for (std::size_t run = 0; run < row.entries.size(); ++run)
    if (row.entries[run] != nullptr) parts.back().summaries[run].add(*row.entries[run]);
  return parts.back();
}

}  // namespace

std::vector<Part> chapters_of(std::span<SuiteRun const> runs) {
  std::vector<Part> chapters;
  for (CaseRow const& row : rows_of(runs)) {
    if (!is_tried(row)) continue;
    Part& chapter = count_in(chapters, chapter_of(row.tried->language, row.tried->section), row);
    count_in(chapter.sections, without_paragraph(row.tried->section), row).cases.push_back(row);
  }
  return chapters;
}

std::string pass_rate(Summary const& summary) {
  return summary.tried() == 0 ? "-" : fmt::format("{}%", 100 * summary.passed / summary.tried());
}

std::string totals_text(SuiteRun const& run) {
  Summary const summary = run.summary();
  std::string text = fmt::format("{} of {} passed, {} failed ({} known), {} skipped", summary.passed, summary.total,
                                 summary.failed, summary.known_failures, summary.skipped);
  if (int const undefined = summary.noticed + summary.not_noticed)
    text += fmt::format("; noticed {} of {} undefined programs", summary.noticed, undefined);
  if (run.shard.count > 1) text += "; shard " + run.shard.name();
  return run.is_complete ? text : text + "; interrupted";
}

}  // namespace elab::conformance
