// Properties of the generator and the reducer of Elan-1, and of Elab over their programs.
#include <gtest/gtest.h>

#include <cstdint>
#include <set>
#include <string>
#include <utility>

#include "conformance/cases/uses/elan.hpp"
#include "property-tests/campaigns/referee.hpp"
#include "property-tests/generators/generate.hpp"
#include "property-tests/reduction/edits.hpp"
#include "property-tests/reduction/shrinking.hpp"
#include "reference-interp/string_host.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/profiles/features.hpp"

namespace elab::property_tests {
namespace {

using Names = std::set<std::string>;

Recipe recipe_for(std::string const& profile, int lines = 0) {
  return {.language = Language::elan, .lines = lines, .profile = Profile::load(profile)};
}

// The output, and the rules that are broken.
std::pair<std::string, Names> outcome_of(std::string const& text, Recipe const& recipe, bool is_literal = false) {
  StringHost host;
  machine::Setting setting{*recipe.profile, {.steps = 200'000}, host};
  setting.is_literal = is_literal;
  Names broken;
  for (Finding const& finding : oracle::run({"program", text}, Language::elan, setting).findings)
    if (finding.severity != Severity::warning) broken.insert(finding.rule);
  return {host.output(), broken};
}

// The terms of the vocabulary, and the extensions.
Names used_by(std::string const& text, Recipe const& recipe) {
  Sources sources;
  sources.add("program", text);
  Judgement judgement(sources, *recipe.profile);
  judgement.warn_of_extensions();
  Names uses = conformance::elan_uses(judgement);
  for (Finding const& finding : judgement.findings()) uses.insert(finding.rule.substr(finding.rule.find('.') + 1));
  return uses;
}

TEST(ElanGenerator, ProgramsOfEachProfileAreDefinedWithAndWithoutShortcuts) {
  for (char const* const profile : {"standard", "epe", "elancc", "elancc-manual"}) {
    Recipe const recipe = recipe_for(profile);
    Referee const referee(Language::elan, profile, {});
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
      std::string const text = generate(recipe, seed).text;
      auto const outcome = outcome_of(text, recipe);
      EXPECT_EQ(outcome.second, Names{}) << stamp(recipe, seed);
      EXPECT_EQ(outcome_of(text, recipe, true), outcome) << stamp(recipe, seed);
      EXPECT_EQ(seed <= 10 ? referee.ruling(text).objection : "", "") << stamp(recipe, seed);
    }
  }
}

TEST(ElanGenerator, UsesEachExtensionThatItKnows) {
  Recipe const recipe = recipe_for("elancc-manual", 200);
  Names used;
  for (std::uint64_t seed = 1; seed <= 150; ++seed) used.merge(used_by(generate(recipe, seed).text, recipe));
  // Under this profile the last two are parts of wider ones.
  used.insert({"nested-abstractors", "synonyms-of-synonyms"});
  for (Feature const& feature : features_of(Language::elan))
    EXPECT_TRUE(!feature.is_extension || find_feature(feature.name)->kind == "deviation" ||
                used.contains(std::string(feature.name)))
        << feature.name;
}

TEST(ElanGenerator, AvoidsEachTermThatIsTurnedOff) {
  Recipe recipe = recipe_for("standard", 60);
  int tried = 0;
  for (std::uint64_t seed = 1; seed <= 12; ++seed) {
    recipe.without.clear();
    for (std::string const& term : used_by(generate(recipe, seed).text, recipe)) {
      if (term == "put" || term == "unused-refinement") continue;
      recipe.without = {term};
      std::string const text = generate(recipe, seed).text;
      EXPECT_FALSE(used_by(text, recipe).contains(term)) << stamp(recipe, seed);
      ++tried;
    }
  }
  EXPECT_GT(tried, 300);
}

TEST(ElanGenerator, NearMissesAndUndefinedProgramsReachEveryRule) {
  Names reached;
  for (char const* const profile : {"standard", "epe", "elancc", "elancc-manual"}) {
    Recipe recipe = recipe_for(profile, 5);
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
      recipe.is_undefined = seed % 5 == 0;
      recipe.is_near_miss = !recipe.is_undefined;
      std::uint64_t const own_seed = seed + 1000 * std::string(profile).size();
      Program const program = generate(recipe, own_seed);
      EXPECT_EQ(outcome_of(program.text, recipe).second, Names{program.broken_rule}) << stamp(recipe, own_seed);
      reached.insert(program.broken_rule);
    }
  }
  for (CatalogueEntry const& rule : catalogue())
    EXPECT_TRUE(rule.language != Language::elan || rule.is_warning || reached.contains(rule.id)) << rule.id;
}

TEST(ElanReduction, LeavesLittleButWhatIsWanted) {
  Recipe const recipe = recipe_for("standard", 40);
  for (auto const& [term, most_symbols] : {std::pair("downto-parts", 6U), std::pair("recursion", 8U)}) {
    auto const shows_it = [&, wanted = term](std::string const& text) {
      return outcome_of(text, recipe).second.empty() && used_by(text, recipe).contains(wanted);
    };
    std::uint64_t seed = 1;
    while (!shows_it(generate(recipe, seed).text)) ++seed;
    std::string const small = shrunk(generate(recipe, seed).text, Language::elan, *recipe.profile, shows_it);
    EXPECT_LE(symbols_of(small).size(), most_symbols) << small;
  }
}

}  // namespace
}  // namespace elab::property_tests
