// Prints and writes the report of a campaign.
#include "cli/fuzz_report.hpp"

#include "cli/command.hpp"
#include "cli/outputs.hpp"
#include "cli/terminal.hpp"
#include "property-tests/campaigns/json.hpp"

namespace elab::cli {

int give_fuzz_report(property_tests::Report const& report, std::string const& json_path) {
  if (!json_path.empty()) write_output(json_path, json_report(report));
  print(report.text());
  return report.failed() > report.known_failures() ? exit_status::implementation_fails : exit_status::success;
}

}  // namespace elab::cli
