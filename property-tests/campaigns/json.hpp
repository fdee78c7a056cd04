// A campaign's report and journal as JSON.
#pragma once

#include <optional>
#include <string>

#include "property-tests/campaigns/report.hpp"

// docs/differential-testing.md gives the formats.
namespace elab::property_tests {

std::string json_report(Report const& report);
// Throws InputError.
Report report_of(Source const& json);

// One line of a journal, with its end.
std::string journal_line(Record const& record);
// Nothing for a line that was cut short.
std::optional<Record> record_of(std::string const& line);

}  // namespace elab::property_tests
