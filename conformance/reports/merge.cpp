// Checks that the shards belong together, and puts their cases in order.
#include "conformance/reports/merge.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "conformance/reports/json.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {
namespace {

struct Piece {
  Source const* report;
  SuiteRun run;
};

void require_whole(std::vector<Piece> const& pieces) {
  std::string const& name = pieces.front().run.implementation;
  std::vector<Shard> shards;
  std::size_t cases = 0;
  for (auto const& [report, run] : pieces) {
    if (!run.is_complete) throw InputError(fmt::format("{}: this run was interrupted; run it again", report->name));
    if (run.shard.count == 1) continue;
    shards.push_back(run.shard);
    cases += run.entries.size();
  }
  require_all_shards(shards, name);
  for (auto const& [report, run] : pieces)
    if (run.shard.count > 1 && run.cases_in_all_shards != cases)
      throw InputError(
          fmt::format("{}: this is a shard of {} cases, but the shards have {}; give each the same cases and filters",
                      report->name, run.cases_in_all_shards, cases));
}

SuiteRun joined_run(std::vector<Piece>& pieces) {
  require_whole(pieces);
  SuiteRun const& first_run = pieces.front().run;
  SuiteRun whole{.implementation = first_run.implementation, .version = first_run.version};
  // Runs with other filters may be joined too, and no one filter then says what the whole has.
  if (std::ranges::all_of(pieces, [&](Piece const& piece) { return piece.run.selection == first_run.selection; })) {
    whole.selection = first_run.selection;
    whole.paths = first_run.paths;
  }
  std::map<std::string, Source const*> reports_by_case;
  for (auto& [report, run] : pieces)
    for (Entry& entry : run.entries) {
      Source const* const first = reports_by_case.try_emplace(entry.tried.name, report).first->second;
      if (first != report)
        throw InputError(fmt::format("{} and {} both have a result of {} for {}", first->name, report->name,
                                     whole.implementation, entry.tried.name));
      whole.entries.push_back(std::move(entry));
    }
  std::ranges::stable_sort(whole.entries, precedes, &Entry::tried);
  return whole;
}

}  // namespace

std::vector<SuiteRun> merged_runs(std::vector<Source> const& reports) {
  std::vector<std::vector<Piece>> groups;
  std::map<std::string, std::size_t> places;
  for (Source const& report : reports)
    for (SuiteRun& run : runs_of_report(report)) {
      auto const [place, is_new] = places.try_emplace(run.implementation, groups.size());
      if (is_new) groups.emplace_back();
      groups[place->second].push_back({&report, std::move(run)});
    }
  std::vector<SuiteRun> runs;
  runs.reserve(groups.size());
  for (std::vector<Piece>& pieces : groups) runs.push_back(joined_run(pieces));
  return runs;
}

}  // namespace elab::conformance
