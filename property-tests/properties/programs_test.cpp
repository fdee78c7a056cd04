// Properties of Elab itself, over generated programs. A program that breaks one is shrunk before it is shown.
#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <algorithm>
#include <set>

#include "conformance/runner/trial.hpp"
#include "property-tests/campaigns/referee.hpp"
#include "property-tests/generators/algorithms/algorithm.hpp"
#include "property-tests/properties/trees_test.hpp"
#include "property-tests/reduction/algol68/outline.hpp"
#include "property-tests/reduction/shrinkable.hpp"
#include "reference-interp/string_host.hpp"
#include "support/profiles/features.hpp"
#include "support/profiles/standard.hpp"
#include "support/text/characters.hpp"
#include "support/text/input_error.hpp"

namespace elab::property_tests {
namespace {

constexpr Language languages[] = {Language::algol68, Language::elan, Language::algoln};

// The output, or else the rule that is broken.
std::string outcome_of(std::string const& text, Language language, Profile const& profile = standard(),
                       bool collects_always = false) {
  StringHost host;
  Outcome const outcome =
      oracle::run({"program", text}, language,
                  {.profile = profile, .limits = {.steps = 200'000}, .host = host, .collects_always = collects_always});
  return outcome.verdict == Verdict::defined ? "prints " + host.output() : "breaks " + outcome.findings.front().rule;
}

// The property is asked only of programs that are defined.
void for_all_programs(Language language, int count,
                      std::function<void(std::string const&, std::string const&)> const& property) {
  rc::Gen<std::string> const programs = [language](rc::Random random, int) {
    return shrinkable_program(generate({language, 50}, random.next()).text, language, standard());
  };
  rc::detail::TestParams parameters;
  parameters.seed = 68;
  parameters.maxSuccess = count;
  rc::detail::TestListenerAdapter listener;
  rc::detail::TestResult const result = rc::detail::checkTestable(
      [&] {
        std::string const text = *programs;
        std::string const outcome = outcome_of(text, language);
        RC_PRE(outcome.starts_with("prints"));
        property(text, outcome);
      },
      rc::detail::TestMetadata{}, parameters, listener);
  std::ostringstream message;
  printResultMessage(result, message);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << name_of(language) << ": " << message.str();
}

std::vector<std::string> symbol_texts(std::string const& text) {
  std::vector<std::string> texts;
  for (Stretch const symbol : symbols_of(text)) texts.push_back(symbol.of(text));
  return texts;
}

void bracket_units(algol68::Node const& node, Edit& edit) {
  using Form = algol68::Node::Form;
  bool const is_bracketed = node.form == Form::call || node.form == Form::identifier;
  if (is_bracketed) edit.push_back({{node.stretch.begin, node.stretch.begin}, "("});
  for (algol68::Node const& part : node.parts) bracket_units(part, edit);
  if (is_bracketed) edit.push_back({{node.stretch.end, node.stretch.end}, ")"});
}

TEST(Generator, ASeedAlwaysGivesTheSameProgram) {
  for (Language const language : languages) {
    EXPECT_EQ(generate({language}, 7).text, generate({language}, 7).text);
    EXPECT_NE(generate({language}, 7).text, generate({language}, 8).text);
  }
}

TEST(Generator, ProgramsAreLegalAndDefinedInEveryOrderAndAtEverySize) {
  for (Language const language : languages) {
    Referee const referee(language, "standard", {"narrow"});
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
      std::string const text = generate({language}, seed).text;
      Ruling const ruling = referee.ruling(text);
      ASSERT_TRUE(ruling.tried) << stamp({language}, seed) << ": " << ruling.objection;
      EXPECT_EQ(ruling.tried->expect.rule, "") << stamp({language}, seed) << ": " << ruling.tried->description;
      EXPECT_GE(std::ranges::count(text, '\n'), 50) << stamp({language}, seed);
      EXPECT_LE(std::ranges::count(text, '\n'), 300) << stamp({language}, seed);
    }
  }
}

TEST(Generator, ANearMissBreaksOnlyTheRuleAimedAt) {
  for (Language const language : languages) {
    Recipe const recipe{.language = language, .lines = 10, .is_near_miss = true};
    Referee const referee(language, "standard", {});
    std::set<std::string> rules;
    for (std::uint64_t seed = 1; seed <= 150; ++seed) {
      Program const program = generate(recipe, seed);
      Ruling const ruling = referee.ruling(program.text);
      ASSERT_TRUE(ruling.tried) << stamp(recipe, seed) << ": " << ruling.objection;
      EXPECT_EQ(ruling.tried->expect.rule, program.broken_rule) << stamp(recipe, seed);
      rules.insert(program.broken_rule);
    }
    EXPECT_GE(rules.size(), 15U);
  }
}

TEST(Generator, AnUndefinedProgramBreaksTheRuleAimedAt) {
  for (Profile const& profile : {standard(), Profile::load("a68g")}) {
    Recipe const recipe{.lines = 5, .is_undefined = true, .profile = profile};
    std::set<std::string> rules;
    for (std::uint64_t seed = 1; seed <= 150; ++seed) {
      Program const program = generate(recipe, seed);
      EXPECT_EQ(outcome_of(program.text, Language::algol68, profile), "breaks " + program.broken_rule)
          << stamp(recipe, seed);
      EXPECT_EQ(oracle::check({"program", program.text}, Language::algol68, profile).verdict, Verdict::legal)
          << stamp(recipe, seed);
      rules.insert(program.broken_rule);
    }
    EXPECT_GE(rules.size(), 25U);
  }
}

TEST(Generator, ProgramsForAProfileAreDefinedUnderItAndUseEachOfItsExtensions) {
  Recipe const recipe{.profile = Profile::load("a68g")};
  Referee const referee(Language::algol68, "a68g", {});
  std::set<std::string> used;
  for (std::uint64_t seed = 1; seed <= 120; ++seed) {
    std::string const text = generate(recipe, seed).text;
    Ruling const ruling = seed <= 30 ? referee.ruling(text) : referee.first_ruling(text);
    ASSERT_TRUE(ruling.tried) << stamp(recipe, seed) << ": " << ruling.objection;
    EXPECT_EQ(ruling.tried->expect.rule, "") << stamp(recipe, seed) << ": " << ruling.tried->description;
    for (Finding const& use : oracle::check({"program", text}, Language::algol68, *recipe.profile, true).findings)
      used.insert(use.rule);
  }
  for (Feature const& feature : features_of(Language::algol68)) {
    if (!feature.is_extension || !recipe.profile->has(feature.name)) continue;
    elab::Feature const* const named = find_feature(feature.name);
    ASSERT_NE(named, nullptr) << feature.name;
    EXPECT_TRUE(named->kind == "deviation" || used.contains(named->rule_id())) << feature.name;
  }
}

TEST(Generator, ANearMissForAProfileIsIllegalUnderIt) {
  Recipe const recipe{.lines = 5, .is_near_miss = true, .profile = Profile::load("a68g")};
  for (std::uint64_t seed = 1; seed <= 150; ++seed) {
    Program const program = generate(recipe, seed);
    EXPECT_EQ(outcome_of(program.text, Language::algol68, *recipe.profile), "breaks " + program.broken_rule)
        << stamp(recipe, seed);
  }
}

TEST(Generator, AFeatureThatIsTurnedOffIsNotUsed) {
  int with_unions = 0;
  for (std::uint64_t seed = 1; seed <= 30; ++seed) {
    with_unions += generate({}, seed).text.find("UNION") != std::string::npos ? 1 : 0;
    EXPECT_EQ(generate({.without = {"unions"}}, seed).text.find("UNION"), std::string::npos) << seed;
  }
  EXPECT_GT(with_unions, 0);
}

TEST(Elab, PrintingAndThenParsingGivesTheSameTree) {
  for (Language const language : languages) {
    for_all_programs(language, 20, [language](std::string const& text, std::string const&) {
      std::string const printed = oracle::format({"program", text}, language, standard()).text;
      RC_ASSERT(tree_of(printed, language, standard()) == tree_of(text, language, standard()));
    });
    EXPECT_NE(tree_of(generate({language}, 7).text, language, standard()),
              tree_of(generate({language}, 8).text, language, standard()));
  }
}

TEST(Elab, PrintingKeepsTheOutcomeAndThenChangesNothing) {
  for (Language const language : languages)
    for_all_programs(language, 15, [language](std::string const& text, std::string const& outcome) {
      std::string const printed = oracle::format({"program", text}, language, standard()).text;
      RC_ASSERT(outcome_of(printed, language) == outcome);
      RC_ASSERT(oracle::format({"program", printed}, language, standard()).text == printed);
    });
}

TEST(Elab, ChangingTheStroppingKeepsTheOutcome) {
  for (std::string const stropping : {"point", "res", "quote", "supper"}) {
    Profile profile = standard();
    profile.set("algol68.stropping", stropping);
    for_all_programs(Language::algol68, 10, [&](std::string const& text, std::string const& outcome) {
      std::string const converted = oracle::format({"program", text}, Language::algol68, standard(), stropping).text;
      RC_ASSERT(converted != text);
      RC_ASSERT(outcome_of(converted, Language::algol68, profile) == outcome);
    });
  }
}

// The generators' names are letters and a number, and the new ones sort in another order.
TEST(Elab, RenamingKeepsTheOutcome) {
  for (Language const language : languages)
    for_all_programs(language, 15, [language](std::string const& text, std::string const& outcome) {
      std::string renamed = text;
      for (Stretch const symbol : symbols_of(text))
        if (text[symbol.begin] == 'v' && symbol.size() > 1 && is_digit(text[symbol.begin + 1]))
          renamed[symbol.begin] = 'b';
      RC_PRE(symbol_texts(renamed) != symbol_texts(text));
      RC_ASSERT(outcome_of(renamed, language) == outcome);
    });
}

TEST(Elab, BracketingKeepsTheOutcome) {
  for_all_programs(Language::algol68, 20, [](std::string const& text, std::string const& outcome) {
    Edit edit;
    bracket_units(*algol68::outline_of(text, standard()), edit);
    RC_ASSERT(outcome_of(edited(text, edit), Language::algol68) == outcome);
  });
}

TEST(Elab, CollectingAtEveryAllocationKeepsTheOutcome) {
  for (Language const language : languages)
    for_all_programs(language, 25, [language](std::string const& text, std::string const& outcome) {
      RC_ASSERT(outcome_of(text, language, standard(), true) == outcome);
    });
}

std::string algorithm_in(Language language, std::uint64_t seed) {
  Choices choices(seed, algorithms::features(), {});
  return algorithms::program(choices, language, 60);
}

TEST(Elab, OneAlgorithmPrintsTheSameInAllThreeLanguages) {
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    std::string const outcome = outcome_of(algorithm_in(Language::algol68, seed), Language::algol68);
    ASSERT_TRUE(outcome.starts_with("prints")) << seed << ": " << outcome;
    EXPECT_EQ(outcome_of(algorithm_in(Language::elan, seed), Language::elan), outcome) << seed;
    EXPECT_EQ(outcome_of(algorithm_in(Language::algoln, seed), Language::algoln), outcome) << seed;
  }
}

TEST(Elab, Algol68GenieAgreesOnThoseAlgorithms) {
  conformance::Implementation const a68g = conformance::load_implementation("a68g-quick");
  try {
    require_installed(a68g);
  } catch (InputError const& error) {
    GTEST_SKIP() << error.what();
  }
  Referee const referee(Language::algol68, "standard", {});
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    conformance::Trial const trial =
        try_case(referee.first_ruling(algorithm_in(Language::algol68, seed)).tried.value(), a68g, {.seconds = 60});
    EXPECT_EQ(name_of(trial.result), "pass") << seed << ": " << trial.detail;
  }
}

}  // namespace
}  // namespace elab::property_tests
