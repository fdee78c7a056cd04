// elab merge: joins the reports of shards, or of several implementations.
#include "conformance/reports/merge.hpp"

#include <fmt/core.h>

#include <array>
#include <memory>

#include "cli/commands.hpp"
#include "cli/fuzz_report.hpp"
#include "cli/suite_reports.hpp"
#include "conformance/reports/json.hpp"
#include "property-tests/campaigns/json.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

struct MergeOptions {
  std::vector<std::string> paths;
  SuiteReports reports;
};

int merge_conform(std::vector<Source> const& inputs, SuiteReports const& reports) {
  return reports.give(conformance::merged_runs(inputs));
}

int merge_fuzz(std::vector<Source> const& inputs, SuiteReports const& reports) {
  if (!reports.junit.empty() || !reports.html.empty())
    throw InputError("--junit and --html are for reports of conform, and these are of fuzz");
  std::vector<property_tests::Report> shards;
  for (Source const& input : inputs) shards.push_back(property_tests::report_of(input));
  return give_fuzz_report(merged(shards), reports.json);
}

// What joins the reports of one command, and gives the exit status.
struct Merger {
  std::string_view command;
  int (*merge)(std::vector<Source> const&, SuiteReports const&);
};

constexpr std::array mergers{Merger{"conform", merge_conform}, Merger{"fuzz", merge_fuzz}};

int merge(MergeOptions const& options) {
  std::vector<Source> inputs;
  for (std::string const& path : options.paths) inputs.push_back(read_source(path));
  options.reports.prepare();
  std::string const command = conformance::command_of_report(inputs.front());
  for (Source const& input : inputs)
    if (std::string const other = conformance::command_of_report(input); other != command)
      throw InputError(
          fmt::format("{} is a report of {}, but {} is one of {}", inputs.front().name, command, input.name, other));
  for (Merger const& merger : mergers)
    if (merger.command == command) return merger.merge(inputs, options.reports);
  throw InputError(fmt::format("{}: reports of '{}' cannot be merged", inputs.front().name, command));
}

}  // namespace

Command merge_command() {
  auto const options = std::make_shared<MergeOptions>();
  Command command{"merge",
                  "Join the reports of runs with --shard, or put several implementations side by side",
                  "elab merge shard-*.json --report all.json --html all.html",
                  {{"REPORT", "", "Files that --report wrote", add_text(options->paths), true, true}},
                  [options] { return merge(*options); }};
  options->reports.add_to(command);
  return command;
}

}  // namespace elab::cli
