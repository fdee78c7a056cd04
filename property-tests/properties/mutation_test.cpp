// Properties of the mutators, over the cases of the suite.
#include "property-tests/generators/mutation/mutation.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "property-tests/campaigns/referee.hpp"
#include "property-tests/generators/mutation/reach.hpp"
#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/profiles/standard.hpp"

namespace elab::property_tests {
namespace {

// Of the mutants of defined programs, by what became of them.
struct Tally {
  int same = 0;
  int other = 0;  // legal, with another output or verdict
  int illegal = 0;
};

struct Ending {
  Verdict verdict;
  std::string output;
};

Ending run(std::string const& text, Original const& original) {
  StringHost host(original.input);
  Verdict const verdict = oracle::run({"program", text}, original.language, {standard(), trial_limits, host}).verdict;
  return {verdict, host.output()};
}

Tally tally_of(Language language, std::string const& mutator) {
  static std::map<Language, std::vector<Original>> suites;
  if (!suites.contains(language)) suites[language] = read_originals("conformance/suite", language);
  Breeding breeding{.originals = suites[language], .without = mutator_names()};
  std::erase_if(breeding.originals, [](Original const& original) { return original.profile != "standard"; });
  std::erase(breeding.without, mutator);
  Tally tally;
  for (std::uint64_t seed = 1; tally.same + tally.other + tally.illegal < 40; ++seed) {
    Mutant const mutant = mutant_of(breeding, seed);
    Ending const before = run(mutant.original->text, *mutant.original);
    if (before.verdict != Verdict::defined) continue;
    EXPECT_NE(mutant.text, mutant.original->text);
    EXPECT_EQ(std::ranges::count(mutant.changes, mutator), std::ssize(mutant.changes));
    Ending const after = run(mutant.text, *mutant.original);
    bool const is_same = after.verdict == before.verdict && after.output == before.output;
    ++(after.verdict == Verdict::illegal ? tally.illegal : is_same ? tally.same : tally.other);
  }
  return tally;
}

class Mutation : public testing::TestWithParam<Language> {};

TEST_P(Mutation, RespellingAndWrappingMostlyKeepTheOutcome) {
  for (char const* const mutator : {"respell-mode", "wrap-unit"})
    EXPECT_GE(tally_of(GetParam(), mutator).same, 24) << mutator;
}

TEST_P(Mutation, AChangeThatTheRunNeverReachesSeldomShowsInIt) {
  Tally const tally = tally_of(GetParam(), "change-unreached");
  EXPECT_GE(tally.same, 15);
  EXPECT_LE(tally.other, 2);
}

TEST_P(Mutation, EdgesAndSplicesGiveLegalProgramsThatDoSomethingElse) {
  for (char const* const mutator : {"edge-constant", "splice"})
    EXPECT_GE(tally_of(GetParam(), mutator).other, 10) << mutator;
}

TEST_P(Mutation, ReplacingAndMovingGiveIllegalProgramsAndLegalOnes) {
  for (char const* const mutator : {"replace-unit", "move-phrase"}) {
    Tally const tally = tally_of(GetParam(), mutator);
    EXPECT_GE(tally.illegal, 5) << mutator;
    EXPECT_GE(tally.same + tally.other, 5) << mutator;
  }
}

INSTANTIATE_TEST_SUITE_P(Languages, Mutation, testing::Values(Language::algol68, Language::elan, Language::algoln),
                         [](auto const& each) { return std::string(name_of(each.param)); });

TEST(WaryReferee, ObjectsToWhatHangsOnChanceOrOnRounding) {
  Referee const trusting(Language::algol68, "standard", {"narrow"});
  Referee wary = trusting;
  wary.be_wary();
  for (char const* const open :
       {"(print (random < 0.999))", "(print (fixed (1 / 3, 0, 18)))", "(print (1 + 1e-15 / 4 > 1))"}) {
    EXPECT_TRUE(trusting.ruling(open).tried) << open;
    EXPECT_FALSE(wary.ruling(open).tried) << open;
  }
  EXPECT_TRUE(wary.ruling("(print (fixed (sqrt (2) / 3, 0, 6)))").tried);
}

TEST(Reach, HasWhatARunBeginsAndAllOfAnIllegalProgram) {
  auto const reaches = [&](std::string const& text, Language language, std::string const& part) {
    return Reach(text, language, standard(), "").has({text.find(part), text.find(part) + part.size()});
  };
  for (auto const& [text, language] : std::map<std::string, Language>{
           {"(INT i = 1; print (IF i > 0 THEN i + 7 ELSE i + 8 FI))", Language::algol68},
           {"begin let i be 1; print (if i > 0 then i + 7 else i + 8) end", Language::algoln}}) {
    EXPECT_TRUE(reaches(text, language, "i + 7"));
    EXPECT_FALSE(reaches(text, language, "i + 8"));
    EXPECT_TRUE(reaches(text + ")", language, "i + 8"));
  }
}

}  // namespace
}  // namespace elab::property_tests
