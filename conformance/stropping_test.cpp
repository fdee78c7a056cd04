#include "grammar/algol68/stropping.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "conformance/case.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::conformance {
namespace {

// The verdict, the rule that decides it, and the output.
std::string result_of(Case const& trial, std::string const& text, Profile const& profile) {
  StringHost host(trial.input);
  Outcome const outcome = oracle::run({trial.source.name, text}, trial.language, {profile, {}, host});
  std::string const rule = outcome.verdict == Verdict::defined ? "" : outcome.findings.front().rule;
  return std::string(name_of(outcome.verdict)) + " " + rule + " " + host.output();
}

class Conversion : public testing::TestWithParam<std::string> {};

TEST_P(Conversion, KeepsTheOutcomeOfEveryCase) {
  std::map<std::string, Profile> profiles;
  std::size_t count = 0;
  for (Case const& trial : read_cases({"conformance/suite/algol68"})) {
    if (std::ranges::count(trial.features, "representation") != 0) continue;
    if (!profiles.contains(trial.profile)) profiles.emplace(trial.profile, Profile::load(trial.profile));
    Profile const& profile = profiles.at(trial.profile);
    std::string const text = oracle::format(trial.source, trial.language, profile, GetParam()).text;
    if (text.empty()) {
      EXPECT_EQ(trial.expect.verdict, Verdict::illegal) << trial.name;
      continue;
    }
    ++count;
    EXPECT_EQ(result_of(trial, text, profile), result_of(trial, trial.source.text, profile)) << trial.name;
    EXPECT_EQ(oracle::format({trial.source.name, text}, trial.language, profile, GetParam()).text, text) << trial.name;
  }
  EXPECT_GT(count, 500U);
}

INSTANTIATE_TEST_SUITE_P(Stropping, Conversion, testing::ValuesIn(algol68::stropping_names()),
                         [](auto const& stropping) { return stropping.param; });

}  // namespace
}  // namespace elab::conformance
