#include "semantics/algol68/prelude/steps.hpp"

#include <gtest/gtest.h>

namespace elab::algol68::steps {
namespace {

TEST(Steps, AMarkStandsForItsOperators) {
  std::string_view const form = "OP E = (CHAR a, b) BOOL: C E operator C";
  EXPECT_EQ(symbols_of(form), (std::vector<std::string>{"=", "EQ", "≠", "/=", "NE"}));
  EXPECT_EQ(version_for(form, "/="), "OP /= = (CHAR a, b) BOOL: C ne operator C");
}

TEST(Steps, AHiddenWordIsHiddenInEveryForm) {
  Hidden hidden;
  gather_hidden("MODE ?ROWS = C rows C", hidden);
  EXPECT_EQ(hide("STRUCT (ROWS ?a)", hidden), "STRUCT (ℵROWS ℵa)");
}

TEST(Steps, AChainHasEachSize) { EXPECT_EQ(chain_sizes("(«L INT»)", -1, 1), "(SHORT INT,  INT, LONG INT)"); }

TEST(Steps, LongCancelsOneShort) {
  EXPECT_EQ(at_size("(L INT L a) LONG L INT", -2), "(SHORT SHORT INT short short a)  SHORT INT");
}

}  // namespace
}  // namespace elab::algol68::steps
