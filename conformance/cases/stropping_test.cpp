// Each case of ALGOL 68 keeps its outcome in every stropping.
#include "grammar/algol68/stropping.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "conformance/cases/case.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::conformance {
namespace {

void expect_outcome(Case const& trial, std::string const& text, Profile const& profile) {
  StringHost host(trial.input);
  Outcome const outcome =
      oracle::run({trial.source.name, text}, trial.language,
                  {.profile = profile, .limits = {.steps = 10'000'000}, .host = host, .arguments = trial.arguments});
  ASSERT_EQ(outcome.verdict, trial.expect.verdict) << trial.name;
  EXPECT_TRUE(trial.expect.rule.empty() || trial.expect.rule == outcome.findings.at(0).rule) << trial.name;
  EXPECT_TRUE(trial.expect.outputs.empty() || std::ranges::count(trial.expect.outputs, host.output()) != 0)
      << trial.name;
}

class Conversion : public testing::TestWithParam<std::string> {};

TEST_P(Conversion, KeepsTheOutcomeOfEveryCase) {
  std::map<std::string, Profile> profiles;
  std::size_t count = 0;
  for (Case const& trial : read_cases({"conformance/suite/algol68"})) {
    if (std::ranges::count(trial.features, "representation") != 0) continue;
    if (!profiles.contains(trial.profile)) profiles.emplace(trial.profile, Profile::load(trial.profile));
    Profile profile = profiles.at(trial.profile);
    std::string const text = oracle::format(trial.source, trial.language, profile, GetParam()).text;
    if (!profile.text("algol68.stropping").empty()) profile.set("algol68.stropping", GetParam());
    if (text.empty()) {
      EXPECT_EQ(trial.expect.verdict, Verdict::illegal) << trial.name;
      continue;
    }
    ++count;
    expect_outcome(trial, text, profile);
    EXPECT_EQ(oracle::format({trial.source.name, text}, trial.language, profile, GetParam()).text, text) << trial.name;
  }
  EXPECT_GT(count, 500U);
}

INSTANTIATE_TEST_SUITE_P(Stropping, Conversion, testing::ValuesIn(algol68::stropping_names()),
                         [](auto const& stropping) { return stropping.param; });

}  // namespace
}  // namespace elab::conformance
