// Plants faults in a sample, and sees that just those are counted which its probes show.
#include "mutation-score/search.hpp"

#include <gtest/gtest.h>

#include <map>

#include "mutation-score/sample/sample.hpp"
#include "mutation-score/score.hpp"

namespace elab::mutation_score {
namespace {

using Shown = std::map<std::string, std::string>;

Shown shown_by(std::vector<Probe> probes) {
  Search const search(std::move(probes));
  Shown shown;
  for (Fault& fault : planted_faults()) {
    std::string const name = fault.name;
    shown[name.substr(name.find(':') + 1)] = search.showing(fault, 10).value_or("nothing");
  }
  return shown;
}

TEST(MutationScore, EachRulePlantsFaultsAndAProbeShowsThoseThatChangeItsOutcome) {
  Shown const expected{
      {"9:26 assignment left out", "sum"},  // it never ends
      {"9:26 other operator", "sum"},       {"13:39 always false", "up"},     {"13:39 always true", "down"},
      {"13:39 other boundary", "nothing"},  // it is reached, but both sides are zero
      {"13:47 other operator", "up"},       {"13:55 other operator", "down"}, {"16:9 always false", "nothing"},
      {"16:9 always true", "sum"},  // it throws
      {"16:9 other boundary", "nothing"},   {"18:21 other boundary", "sum"},  {"18:27 call left out", "sum"},
      {"18:43 assignment left out", "sum"}, {"18:43 other operator", "sum"}};
  EXPECT_EQ(shown_by({{"up", [] { return distance(2, 5); }},
                      {"down", [] { return distance(5, 2); }},
                      {"level", [] { return distance(0, 0); }},
                      {"sum", [] { return sum_to(3); }}}),
            expected);
}

TEST(MutationScore, AProbeThatFailsWithNoFaultShowsNothing) {
  Probe const failing{"failing", [] { return sum_to(-2); }};
  EXPECT_EQ(Search({failing}).unusable(), std::vector<std::string>{"failing"});
  for (auto const& [fault, probe] : shown_by({failing})) EXPECT_EQ(probe, "nothing") << fault;
}

TEST(MutationScore, AScoreIsOfTheFaultsThatSomeProgramShows) {
  std::vector<Fate> const fates{{.fault = "a/x.cpp:1:1", .by_case = "c", .by_generated = "g"},
                                {.fault = "a/x.cpp:2:1", .by_case = "c"},
                                {.fault = "a/y.cpp:1:1", .by_other = "o"},
                                {.fault = "b/x.cpp:1:1", .cases_reached = 4}};
  EXPECT_TRUE(
      table_of(fates).ends_with("| `a` | 3 | 3 | 2 (66.6%) | 1 (33.3%) |\n| `b` | 1 | 0 | 0 | 0 |\n"
                                "| All | 4 | 3 | 2 (66.6%) | 1 (33.3%) |\n"))
      << table_of(fates);
  EXPECT_TRUE(list_of(fates).ends_with("a/y.cpp:1:1\t0\t-\t-\to\nb/x.cpp:1:1\t4\t-\t-\t-\n"));
}

}  // namespace
}  // namespace elab::mutation_score
