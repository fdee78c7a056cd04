// Tests in which positions a mode can be widened.
#include "semantics/algol68/coercibility.hpp"

#include <gtest/gtest.h>

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

TEST(Coercibility, WideningNeedsAStrongPosition) {
  Modes modes;
  Coercibility const coercibility(modes, false);
  Mode const* const variable = modes.reference_to(modes.integral());
  EXPECT_EQ(coercibility.steps(variable, modes.complex(0), Sort::strong).value_or(std::vector<Step>{}).size(), 3U);
  EXPECT_FALSE(coercibility.steps(variable, modes.complex(0), Sort::firm));
  EXPECT_FALSE(coercibility.steps(variable, modes.plain(Kind::integral, 1), Sort::strong));
}

}  // namespace
}  // namespace elab::algol68
