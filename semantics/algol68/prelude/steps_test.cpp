// Tests the steps that turn a form of the preludes into declarations.
#include "semantics/algol68/prelude/steps.hpp"

#include <gtest/gtest.h>

#include "semantics/algol68/prelude/listing.hpp"
#include "semantics/algol68/prelude/prelude.hpp"
#include "support/text/input_error.hpp"

namespace elab::algol68::steps {
namespace {

using Symbols = std::vector<std::string>;

bool contains(std::string const& text, std::string_view part) { return text.find(part) != std::string::npos; }

TEST(Step1, EachMarkStandsForItsOperators) {
  EXPECT_EQ(symbols_of("OP P = (X a) X: C P C"), (Symbols{"-", "+", "×", "*", "/"}));
  EXPECT_EQ(symbols_of("OP Q = (X a) X: C Q C"),
            (Symbols{"MINUSAB", "-:=", "PLUSAB", "+:=", "TIMESAB", "×:=", "*:=", "DIVAB", "/:="}));
  EXPECT_EQ(symbols_of("OP R = (X a) X: C R C"),
            (Symbols{"<", "LT", "≤", "<=", "LE", "=", "EQ", "≠", "/=", "NE", "≥", ">=", "GE", ">", "GT"}));
  EXPECT_EQ(symbols_of("OP E = (X a) X: C E C"), (Symbols{"=", "EQ", "≠", "/=", "NE"}));
}

TEST(Step1, TheOtherOccurrencesOfTheMarkAreReplacedToo) {
  EXPECT_EQ(version_for("OP E = (CHAR a, b) BOOL: C E operator C", "/="), "OP /= = (CHAR a, b) BOOL: C ne operator C");
}

TEST(Step2, AHiddenWordIsHiddenInEveryForm) {
  Hidden hidden;
  gather_hidden("MODE ?ROWS = C rows C", hidden);
  EXPECT_EQ(hide("STRUCT (ROWS ?a)", hidden), "STRUCT (ℵROWS ℵa)");
}

TEST(Step2, AProgramCannotSpellAHiddenIndicator) {
  Profile const profile = Profile::load("standard");
  Prelude prelude(profile);
  EXPECT_FALSE(prelude.is_mode_indication("ROWS"));
  EXPECT_EQ(prelude.declaration_of("gremlins"), nullptr);
  EXPECT_NE(prelude.declaration_of("ℵgremlins"), nullptr);
}

TEST(Step3, AChainGivesAVersionForEachSymbol) {
  std::string_view const form = "OP «÷, %, OVER» = (INT a, b) INT: C over C";
  EXPECT_EQ(symbols_of(form), (Symbols{"÷", "%", "OVER"}));
  EXPECT_EQ(version_for(form, "%"), "OP % = (INT a, b) INT: C over C");
}

TEST(Step3, IdentifiersMayBeChainedToo) {
  std::string_view const form = "L REAL «L inf, L infinity» = C x C";
  EXPECT_EQ(symbols_of(form), (Symbols{"L inf", "L infinity"}));
  EXPECT_EQ(version_for(form, "L inf"), "L REAL L inf = C x C");
}

TEST(Step4, AChainHasEachSize) { EXPECT_EQ(chain_sizes("(«L INT»)", -1, 1), "(SHORT INT,  INT, LONG INT)"); }

TEST(Step5, TheMarkIsBoldBeforeAModeOrNumeralAndSmallBeforeATag) {
  EXPECT_EQ(at_size("L INT L a = L 1", 2), "LONG LONG INT long long a = LONG LONG 1");
}

TEST(Step5, LongCancelsOneShort) {
  EXPECT_EQ(at_size("(L INT long L a) LONG L INT", -2), "(SHORT SHORT INT  short a)  SHORT INT");
}

TEST(Step5, KLeadsToTheSizeAndSLeadsBack) {
  EXPECT_EQ(at_size("K a + S b", 2), "LENG LENG a + SHORTEN SHORTEN b");
  EXPECT_EQ(at_size("K a + S b", -1), "SHORTEN a + LENG b");
}

TEST(Step5, TheSizeIsReadBackFromAnIndicator) {
  EXPECT_EQ(size_spelling("L max int", "longlongmaxint"), 2);
  EXPECT_EQ(size_spelling("L REAL", "SHORT REAL"), -1);
  EXPECT_EQ(size_spelling("D sqrt", "qsqrt"), 2);
  EXPECT_EQ(size_spelling("L REAL", "LONGREAL"), std::nullopt);
  EXPECT_EQ(size_spelling("L pi", "longshortpi"), std::nullopt);
  EXPECT_EQ(size_spelling("flip", "longflip"), std::nullopt);
}

TEST(Step5, AWordThatOnlyBeginsLikeASizeIsNone) {
  std::string_view words = "short shorten operator";
  EXPECT_EQ(take_size(words), -1);
  EXPECT_EQ(words, "shorten operator");
}

TEST(Step6, FAndPrimBecomeSymbolsThatNoProgramHas) {
  EXPECT_EQ(with_aleph_and_primal("long F OF FILE (PRIM INT)"), "long ℵ OF FILE (ℵPRIM INT)");
}

TEST(Step7, APseudoCommentIsADeclarerOrASource) {
  Profile const profile = Profile::load("standard");
  Prelude prelude(profile);
  auto const& mode = std::get<ast::ModeDeclaration>(*prelude.declaration_of("LONG INT"));
  EXPECT_EQ(std::get<ast::PseudoComment>(mode.definitions.front().declarer.form).words, "long integral");
  auto const& identity = std::get<ast::IdentityDeclaration>(*prelude.declaration_of("shortpi"));
  EXPECT_EQ(std::get<ast::PseudoComment>(identity.definitions.front().source->form).words, "short pi");
}

TEST(Step8, ARoutineOnRealsIsOneThatApproximates) {
  EXPECT_TRUE(contains(listing_of_preludes(Profile::load("standard"), "10.2.3.7"),
                       "OP ARG = (LONG COMPL a) LONG REAL: C long arg operator C;"));
}

TEST(Step9, EachPreludeButNotThePostludeEndsWithASkip) {
  std::string const listing = listing_of_preludes(Profile::load("standard"));
  for (char const* next : {"library-prelude", "system-prelude", "particular-prelude", "particular-postlude"})
    EXPECT_TRUE(contains(listing, std::string("\nSKIP;\n\n# The ") + next)) << next;
  EXPECT_TRUE(listing.ends_with("\nstop: C lock the standard files C\n"));
}

TEST(Listing, ASectionHasItsSubsectionsAndNoOthers) {
  std::string const listing = listing_of_preludes(Profile::load("standard"), "10.2.3.1");
  EXPECT_TRUE(contains(listing, "OP UPB = (ℵROWS a) INT"));
  EXPECT_FALSE(contains(listing, "10.2.3.10"));
  EXPECT_THROW(listing_of_preludes(Profile::load("standard"), "10.2.3.13"), InputError);
}

TEST(Listing, AFeatureReplacesTheFormOfTheReport) {
  std::string const listing = listing_of_preludes(Profile::load("a68g"));
  EXPECT_TRUE(contains(listing, "PROC next random = REAL"));
  EXPECT_FALSE(contains(listing, "PROC next random = (REF INT"));
}

}  // namespace
}  // namespace elab::algol68::steps
