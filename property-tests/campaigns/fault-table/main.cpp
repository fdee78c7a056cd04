// Writes the table of faults, when run in the project's root; scripts/fault-table does that.
#include <fmt/core.h>

#include <exception>

#include "property-tests/campaigns/fault-table/page.hpp"
#include "support/files/files.hpp"

int main() try {
  elab::write_file(elab::property_tests::fault_page_path, elab::property_tests::fault_page());
} catch (std::exception const& error) {
  fmt::print(stderr, "fault-table: {}\n", error.what());
  return 2;
}
