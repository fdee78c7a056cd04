// The report of a campaign, as `fuzz` and `merge` both give it.
#pragma once

#include <string>

#include "property-tests/campaigns/report.hpp"

namespace elab::cli {

// Prints the report, writes it as JSON unless the path is empty, and gives the exit status.
int give_fuzz_report(property_tests::Report const& report, std::string const& json_path);

}  // namespace elab::cli
