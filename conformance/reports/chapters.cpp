// Sorts the cases of several runs into rows, and counts them by section and by chapter.
#include "conformance/reports/chapters.hpp"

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
      if (is_new) rows.push_back({&entry, std::vector<Entry const*>(runs.size())});
      rows[place->second].entries[run] = &entry;
      if (entry.trial.is_failure() && !rows[place->second].shown->trial.is_failure())
        rows[place->second].shown = &entry;
    }
  }
  std::ranges::stable_sort(rows,
                           [](CaseRow const& a, CaseRow const& b) { return precedes(a.shown->tried, b.shown->tried); });
  return rows;
}

// The last of `parts`, which is begun if it is not that of `section`, after counting `row` in it.
Part& count_in(std::vector<Part>& parts, std::string_view section, CaseRow const& row) {
  std::string name = citation(row.shown->tried.language, section);
  if (section.empty()) name.pop_back();
  if (parts.empty() || parts.back().citation != name) {
    Section const* const listed = find_section(row.shown->tried.language, section);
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
    Part& chapter = count_in(chapters, chapter_of(row.shown->tried.language, row.shown->tried.section), row);
    count_in(chapter.sections, without_paragraph(row.shown->tried.section), row).cases.push_back(row);
  }
  return chapters;
}

}  // namespace elab::conformance
