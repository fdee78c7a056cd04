// elab compare: what changed between two reports of `conform`.
#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "conformance/reports/changes.hpp"
#include "conformance/reports/json.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

struct CompareOptions {
  std::string old_path;
  std::string new_path;
};

std::vector<conformance::SuiteRun> runs_in(std::string const& path) {
  Source const report = read_source(path);
  if (std::string const command = conformance::command_of_report(report); command != "conform")
    throw InputError(fmt::format("{} is a report of {}, and only those of conform can be compared", path, command));
  return conformance::runs_of_report(report);
}

int compare(CompareOptions const& options) {
  std::vector<conformance::SuiteRun> const old_runs = runs_in(options.old_path);
  conformance::Changes const changes = changes_between(old_runs, runs_in(options.new_path));
  print(changes.text);
  return changes.is_worse ? exit_status::implementation_fails : exit_status::success;
}

}  // namespace

Command compare_command() {
  auto const options = std::make_shared<CompareOptions>();
  return {"compare",
          "List the cases that were mended, broken or changed between two runs of the suite",
          "elab compare last-week.json today.json",
          {{"OLD", "", "A file that conform --report wrote", set_text(options->old_path), true},
           {"NEW", "", "A later one", set_text(options->new_path), true}},
          [options] { return compare(*options); }};
}

}  // namespace elab::cli
