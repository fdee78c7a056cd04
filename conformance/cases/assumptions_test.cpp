// Runs the ALGOL 68 suite under profiles that are odd but that the Report permits, to find what its cases assume.
#include "conformance/cases/assumptions.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::conformance {
namespace {

std::vector<Profile> odd_profiles() {
  std::vector<Profile> profiles;
  for (auto const& file : std::filesystem::directory_iterator("conformance/cases/odd-profiles"))
    profiles.push_back(Profile::load(file.path()));
  return profiles;
}

std::vector<Case> standard_cases() {
  std::vector<Case> cases = read_cases({"conformance/suite/algol68"});
  std::erase_if(cases, [](Case const& tried) { return tried.profile != "standard"; });
  return cases;
}

bool declares(Case const& tried, Assumption const& assumption) {
  return std::ranges::count(tried.features, assumption.name) != 0;
}

std::string without_final_line_ends(std::string const& text) { return text.substr(0, text.find_last_not_of('\n') + 1); }

// Empty if the case has the outcome that it expects.
std::string departure(Case const& tried, Profile const& profile) {
  StringHost host(tried.input);
  Outcome const outcome = oracle::run(tried.source, tried.language, {profile, {.steps = 1'000'000}, host});
  Expectation const& expect = tried.expect;
  if (outcome.verdict != expect.verdict || (!expect.rule.empty() && outcome.findings.front().rule != expect.rule))
    return std::string(name_of(outcome.verdict)) + (outcome.findings.empty() ? "" : ": " + outcome.findings[0].message);
  auto const is_printed = [&](std::string const& output) {
    return without_final_line_ends(output) == without_final_line_ends(host.output());
  };
  return expect.outputs.empty() || std::ranges::any_of(expect.outputs, is_printed) ? "" : "printed " + host.output();
}

TEST(Assumptions, EachHoldsInTheStandardProfileAndIsBrokenByAnOddOne) {
  std::vector<Profile> const odd = odd_profiles();
  for (Assumption const& assumption : assumptions()) {
    EXPECT_TRUE(assumption.holds(Profile::load("standard"))) << assumption.name;
    EXPECT_FALSE(std::ranges::all_of(odd, assumption.holds)) << assumption.name;
  }
}

TEST(Assumptions, ACaseWhoseOutcomeChangesDeclaresOneThatIsBroken) {
  std::vector<Case> const cases = standard_cases();
  for (Profile const& profile : odd_profiles()) {
    for (Case const& tried : cases) {
      auto const excuses = [&](Assumption const& one) { return declares(tried, one) && !one.holds(profile); };
      if (std::ranges::any_of(assumptions(), excuses)) continue;
      EXPECT_EQ(departure(tried, profile), "") << tried.name << " under " << profile.name();
    }
  }
}

TEST(Assumptions, ACaseDeclaresOnlyThoseThatItNeeds) {
  std::vector<Profile> const odd = odd_profiles();
  for (Case const& tried : standard_cases()) {
    for (Assumption const& assumption : assumptions()) {
      auto const shows_need = [&](Profile const& profile) {
        return !assumption.holds(profile) && !departure(tried, profile).empty();
      };
      EXPECT_TRUE(!declares(tried, assumption) || std::ranges::any_of(odd, shows_need))
          << tried.name << " does not need " << assumption.name;
    }
  }
}

}  // namespace
}  // namespace elab::conformance
