// Checks the paths of the reports on a run of the suite, and writes them.
#include "cli/suite_reports.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "cli/outputs.hpp"
#include "cli/terminal.hpp"
#include "conformance/reports/json.hpp"
#include "conformance/reports/reports.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {

using conformance::Listing;

void SuiteReports::add_to(Command& command) {
  command.options.insert(
      command.options.end(),
      {{"--all", "", "List every case, not only the failures", set_flag(every_case)},
       {"--brief", "", "Do not list the known failures", set_flag(is_brief)},
       {"--report", "FILE", "Write the results to this file as JSON", set_text(json)},
       {"--junit", "FILE", "Write the results to this file as JUnit XML", set_text(junit)},
       {"--html", "FILE", "Write the results to this file as one self-contained web page", set_text(html)}});
}

void SuiteReports::prepare() const {
  if (every_case && is_brief) throw InputError("give --all or --brief, not both");
  std::set<std::filesystem::path> paths;
  for (std::string const& path : {json, junit, html}) {
    if (path.ends_with(".toml"))
      throw InputError(path + " has the name of a description, so Elab does not write over it");
    require_report(path);
    std::error_code ignored;
    if (!path.empty() &&
        !paths.insert(std::filesystem::weakly_canonical(std::filesystem::absolute(path), ignored)).second)
      throw InputError("two reports would be written to " + path);
  }
}

int SuiteReports::give(std::span<conformance::SuiteRun const> runs) const {
  if (!json.empty()) write_output(json, json_report(runs));
  if (!junit.empty()) write_output(junit, junit_report(runs));
  if (!html.empty()) write_output(html, html_report(runs));
  print(text_report(runs, every_case ? Listing::every_case : is_brief ? Listing::new_failures : Listing::failures));
  bool const fails = std::ranges::any_of(runs, [](auto const& run) { return run.summary().new_failures() > 0; });
  return fails ? exit_status::implementation_fails : exit_status::success;
}

}  // namespace elab::cli
