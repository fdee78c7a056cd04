// The table of faults that is kept in docs/ against the cases and the descriptions as they are.
#include <gtest/gtest.h>

#include "property-tests/campaigns/fault-table/page.hpp"
#include "support/files/files.hpp"

namespace elab::property_tests {
namespace {

TEST(FaultTable, IsNotStale) {
  EXPECT_TRUE(read_source(fault_page_path).text == fault_page()) << "run scripts/fault-table";
}

}  // namespace
}  // namespace elab::property_tests
