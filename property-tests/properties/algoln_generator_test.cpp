// Properties of the generator and the reducer of ALGOL N, and of Elab over their programs.
#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "conformance/cases/uses/algoln.hpp"
#include "property-tests/generators/generate.hpp"
#include "property-tests/reduction/edits.hpp"
#include "property-tests/reduction/shrinking.hpp"
#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/files/files.hpp"
#include "support/files/toml_table.hpp"
#include "support/profiles/standard.hpp"

namespace elab::property_tests {
namespace {

using Names = std::set<std::string>;

struct Ran {
  std::string output;
  Names rules;  // of all the findings, warnings included

  bool operator==(Ran const&) const = default;
};

Ran run(std::string const& text, bool is_literal = false, Profile const& profile = standard()) {
  StringHost host;
  Outcome const outcome =
      oracle::run({"program", text}, Language::algoln,
                  {.profile = profile, .limits = {.steps = 200'000}, .host = host, .is_literal = is_literal});
  Ran ran{host.output()};
  for (Finding const& finding : outcome.findings) ran.rules.insert(finding.rule);
  return ran;
}

Names uses_of(std::string const& text) {
  Sources sources;
  sources.add("program", text);
  Judgement judgement(sources, standard());
  Names uses;
  judgement.allowance().on_deep_stack([&] { uses = conformance::algoln_uses(judgement); });
  return uses;
}

Names vocabulary() {
  Source const file = read_source("conformance/cases/uses/algoln.toml");
  TomlTable const table = TomlTable::parse(file.text, file.name);
  Names names;
  for (TomlTable const& feature : table.tables("feature")) names.insert(feature.text("name"));
  names.erase("representation");  // which only a case can declare
  return names;
}

TEST(AlgolNGenerator, ProgramsUseTheWholeVocabularyAndHaveNoFinding) {
  Names used;
  for (std::uint64_t seed = 1; seed <= 80; ++seed) {
    std::string const text = generate({Language::algoln}, seed).text;
    EXPECT_EQ(run(text).rules, Names{}) << seed;
    used.merge(uses_of(text));
  }
  EXPECT_EQ(used, vocabulary());
}

TEST(AlgolNGenerator, WhatIsTurnedOffIsNotUsed) {
  std::uint64_t seed = 0;
  for (std::string const& name : vocabulary()) {
    Recipe recipe{Language::algoln, 40};
    recipe.turn_off(name);
    for (int count = 0; count < 6; ++count) {
      recipe.is_near_miss = count % 3 == 1;
      recipe.is_undefined = count % 3 == 2;
      Program const program = generate(recipe, ++seed);
      EXPECT_FALSE(uses_of(program.text).contains(name)) << stamp(recipe, seed);
      EXPECT_EQ(run(program.text).rules.size(), program.broken_rule.empty() ? 0U : 1U) << stamp(recipe, seed);
    }
  }
}

TEST(AlgolNGenerator, TheNamesOfTheGeneratorOfAlgorithmsTurnOffTheirLikes) {
  Recipe recipe{Language::algoln, 40};
  for (char const* const name : {"texts", "rows", "records", "functions", "actions", "operators", "recursion", "loops",
                                 "refinements", "exits", "numerical-choices", "routine-parameters"})
    recipe.turn_off(name);
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    Names const uses = uses_of(generate(recipe, seed).text);
    for (char const* const name : {"arrays", "structures", "form-declarations", "for-loops", "while-loops", "jumps"})
      EXPECT_FALSE(uses.contains(name)) << name << ": " << seed;
  }
}

TEST(AlgolNGenerator, NearMissesAndUndefinedProgramsReachEveryRule) {
  Names unreached{"extension.bodies-typed-last"};
  for (CatalogueEntry const& rule : catalogue())
    if (rule.language == Language::algoln && !rule.is_warning && rule.id != "algoln.empty-text")
      unreached.insert(rule.id);
  for (std::uint64_t seed = 1; seed <= 500; ++seed) {
    Recipe const recipe{
        .language = Language::algoln, .lines = 5, .is_near_miss = seed % 2 == 0, .is_undefined = seed % 2 == 1};
    Program const program = generate(recipe, seed);
    EXPECT_EQ(run(program.text).rules, Names{program.broken_rule}) << stamp(recipe, seed);
    unreached.erase(program.broken_rule);
  }
  EXPECT_EQ(unreached, Names{});
}

TEST(AlgolNGenerator, ProgramsForAProfileUseItsExtension) {
  Recipe recipe{.language = Language::algoln, .lines = 200, .profile = standard()};
  recipe.profile->add_feature("bodies-typed-last");
  Names rules_of_standard;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    std::string const text = generate(recipe, seed).text;
    EXPECT_EQ(run(text, false, *recipe.profile).rules, Names{}) << seed;
    rules_of_standard.merge(run(text).rules);
  }
  EXPECT_EQ(rules_of_standard, Names{"extension.bodies-typed-last"});
}

// The generator and the checker each have their own model of priorities. At this length, the brackets change no choice.
TEST(AlgolN, BracketsAroundEveryOperandKeepTheOutcome) {
  int with_more_brackets = 0;
  for (std::uint64_t seed = 1; seed <= 200; ++seed) {
    std::string const sparing = generate({Language::algoln, 1}, seed).text;
    std::string const bracketed = generate({Language::algoln, 1, {"priorities"}}, seed).text;
    EXPECT_EQ(run(sparing), run(bracketed)) << seed;
    with_more_brackets += std::ranges::count(bracketed, '(') > std::ranges::count(sparing, '(') ? 1 : 0;
  }
  EXPECT_GT(with_more_brackets, 150);
}

TEST(AlgolN, TheShortcutsKeepTheOutcome) {
  for (std::uint64_t seed = 1; seed <= 80; ++seed) {
    std::string const text = generate({.language = Language::algoln, .is_undefined = seed % 4 == 0}, seed).text;
    EXPECT_EQ(run(text, true), run(text)) << seed;
  }
}

TEST(AlgolNReduction, LeavesLittleButWhatIsWanted) {
  auto const is_interesting = [](std::string const& text) {
    return uses_of(text).contains("for-loops") && run(text).rules.empty();
  };
  int reduced = 0;
  for (std::uint64_t seed = 1; reduced < 3; ++seed) {
    std::string const text = generate({Language::algoln, 40}, seed).text;
    if (!is_interesting(text)) continue;
    std::string const small = shrunk(text, Language::algoln, standard(), is_interesting);
    EXPECT_LE(symbols_of(small).size(), 12U) << seed << ": " << small;
    ++reduced;
  }
}

}  // namespace
}  // namespace elab::property_tests
