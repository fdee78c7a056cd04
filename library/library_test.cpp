// The public header, as another program would use it.
#include <gtest/gtest.h>

#include <algorithm>
#include <future>

#include "library/include/elab/elab.hpp"

namespace {

using elab::Language;
using elab::Verdict;

TEST(Library, GivesTheVerdictTheFindingsAndTheOutput) {
  std::string const dangling = "BEGIN REF INT keep; print(\"kept\");\r\n  (INT cell := 7; keep := cell); SKIP END";
  EXPECT_EQ(elab::check(dangling).verdict, Verdict::legal);
  elab::Result const result = elab::run(dangling, {.path = "keep.a68"});
  EXPECT_EQ(elab::to_string(result.verdict), "undefined");
  EXPECT_EQ(result.output, "kept");
  elab::Finding const& finding = result.findings.at(0);
  EXPECT_EQ(finding.severity, elab::Severity::undefined);
  EXPECT_EQ(finding.rule + " " + finding.section, "a68.assign-scope 5.2.1.2.b");
  EXPECT_EQ(std::tie(finding.file, finding.line, finding.column), std::tuple("keep.a68", 2, 19));
  EXPECT_EQ(finding.notes.at(0).column, 8);
  EXPECT_TRUE(finding.text.starts_with("keep.a68:2:19: undefined")) << finding.text;
}

TEST(Library, TakesALanguageAProfileAndInput) {
  EXPECT_EQ(elab::run("INT i = 1; print(whole(i, 0))").verdict, Verdict::illegal);
  EXPECT_EQ(elab::run("INT i; read(i); print(whole(i + 1, 0))", {.profile = "a68g", .input = "41"}).output, "42");
  EXPECT_EQ(elab::run("print(argv(argc))", {.profile = "a68g", .arguments = {"one", "two"}}).output, "two");
  EXPECT_EQ(elab::run("main: put(\"elan\").", {.language = Language::elan}).output, "elan");
}

TEST(Library, KeepsToItsLimits) {
  auto const limit = [](std::string const& source, elab::Options const& options) {
    elab::Result const result = elab::run(source, options);
    return result.verdict == Verdict::limit ? result.findings.at(0).rule + " " + result.output : "";
  };
  EXPECT_EQ(limit("DO SKIP OD", {.max_steps = 100}), "limit.steps ");
  EXPECT_EQ(limit("DO SKIP OD", {.timeout = 0.01}), "limit.time ");
  EXPECT_EQ(limit("DO print(\"ab\") OD", {.max_output = 5}), "limit.output ababa");
  EXPECT_EQ(limit("([1000000] INT a; SKIP)", {.max_memory = 1 << 20}), "limit.memory ");
  EXPECT_EQ(limit("((((((SKIP))))))", {.max_nesting = 3}), "limit.nesting ");
}

TEST(Library, RefusesWhatIsBad) {
  EXPECT_THROW(elab::run("(SKIP)", {.profile = "no-such"}), elab::Error);
  EXPECT_THROW(elab::run("(SKIP)", {.timeout = -1}), elab::Error);
  EXPECT_THROW(elab::check("(SKIP)", {.max_memory = 0}), elab::Error);
  EXPECT_THROW(elab::check("(SKIP)", {.max_nesting = 0}), elab::Error);
  EXPECT_THROW(elab::check(std::string("(a\0b)", 5)), elab::Error);
  EXPECT_THROW(elab::run("PR read \"README.md\" PR SKIP", {.profile = "a68g"}), elab::Error);
  EXPECT_THROW(elab::generate(1, {.without = {"no-such"}}), elab::Error);
}

TEST(Library, ExploresTheOrders) {
  elab::Outcomes const outcomes = elab::explore(R"((CHAR c; INT sum = (c := "L"; 1) + (c := "R"; 2); print(c)))");
  EXPECT_TRUE(outcomes.is_complete);
  EXPECT_EQ(outcomes.output, "R");
  EXPECT_EQ(outcomes.permitted_outputs, (std::vector<std::string>{"R", "L"}));
}

TEST(Library, GeneratesAndReduces) {
  for (Language const language : {Language::algol68, Language::elan, Language::algoln}) {
    elab::Recipe const recipe{.language = language, .without = {elab::generator_features(language).at(0)}};
    EXPECT_EQ(elab::run(elab::generate(7, recipe).source, {.language = language}).verdict, Verdict::defined);
  }
  elab::Generated const undefined = elab::generate(7, {.is_undefined = true, .profile = "a68g"});
  EXPECT_EQ(elab::check(undefined.source).verdict, Verdict::illegal);
  EXPECT_EQ(elab::run(undefined.source, {.profile = "a68g"}).findings.at(0).rule, undefined.broken_rule);
  elab::Generated const miss = elab::generate(7, {.lines = 20, .is_near_miss = true});
  auto const breaks_it = [&](std::string const& source) {
    elab::Result const result = elab::check(source);
    return result.verdict == Verdict::illegal && result.findings.at(0).rule == miss.broken_rule;
  };
  std::string const reduced = elab::reduce(miss.source, breaks_it);
  EXPECT_TRUE(breaks_it(reduced)) << reduced;
  EXPECT_LT(reduced.size(), miss.source.size() / 2);
}

TEST(Library, ThreadsDoNotDisturbEachOther) {
  auto const work = [](std::uint64_t seed) {
    std::string outputs =
        elab::run(R"((SEMA s = LEVEL 0; PAR ((DOWN s; print(long long sqrt(LONG LONG 2))), (print(random); UP s));
                      TO 30000 DO HEAP [9] INT a; SKIP OD; print(random)))",
                  {.seed = seed})
            .output;
    for (Language const language : {Language::algol68, Language::elan, Language::algoln})
      for (std::uint64_t i = 0; i < 4; ++i)
        outputs +=
            elab::run(elab::generate(4 * seed + i, {.language = language}).source, {.language = language}).output;
    return outputs;
  };
  auto first = std::async(std::launch::async, work, 1);
  auto second = std::async(std::launch::async, work, 2);
  std::pair const together{first.get(), second.get()};
  EXPECT_EQ(together, std::pair(work(1), work(2)));
  EXPECT_NE(together.first, together.second);
}

}  // namespace
