// A choice can fall on any of its candidates.
#include "property-tests/generators/choices.hpp"

#include <gtest/gtest.h>

#include <set>

namespace elab::property_tests {
namespace {

TEST(Choices, AnIndexReachesEachTenthOfAMillion) {
  Choices choices(1, {}, {});
  std::set<std::size_t> tenths;
  for (int draws = 0; draws < 200; ++draws) tenths.insert(choices.index(1'000'000) / 100'000);
  EXPECT_EQ(tenths, (std::set<std::size_t>{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}));
}

}  // namespace
}  // namespace elab::property_tests
