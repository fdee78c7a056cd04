// What a conformance case cannot show: the wording and number of findings, the layout, and very large programs.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>

#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/files/files.hpp"
#include "support/findings/finding_text.hpp"

namespace elab {
namespace {

struct Ran {
  Verdict verdict;
  std::string output;
  std::vector<std::string> findings;
};

struct Way {
  std::string input;
  bool collects_always = false;
  bool is_literal = false;
};

// A name that ends with a plus sign stands for that profile with relaxed input.
Profile profile_named(std::string const& name) {
  Profile profile = Profile::load(name.substr(0, name.find('+')));
  if (name.ends_with('+')) profile.add_feature("relaxed-input");
  return profile;
}

Ran run(std::string const& text, std::string const& profile_name = "standard", Way const& way = {}) {
  Profile const profile = profile_named(profile_name);
  StringHost host(way.input);
  machine::Setting setting{profile, {.memory = 128U << 20U}, host};
  setting.collects_always = way.collects_always;
  setting.is_literal = way.is_literal;
  Outcome const outcome = oracle::run({"p.e", text}, Language::elan, setting);
  Ran ran{outcome.verdict, host.output()};
  for (Finding const& finding : outcome.findings)
    ran.findings.push_back(finding_text(finding, outcome.sources, Language::elan));
  return ran;
}

std::string formatted(std::string const& text, std::string const& profile = "standard") {
  return oracle::format({"p.e", text}, Language::elan, profile_named(profile)).text;
}

std::string times(int count, std::string const& text) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

struct Program {
  std::string path;
  std::string text;
  std::string profile;  // one that takes relaxed input, unless the case needs a compiler's
};

std::vector<Program> programs_of_suite() {
  std::vector<Program> programs;
  for (auto const& entry : std::filesystem::recursive_directory_iterator("conformance/suite/elan")) {
    if (entry.is_directory()) continue;
    std::string const text = read_source(entry.path()).text;
    programs.push_back(
        {entry.path(), text, text.find("profile = \"elancc") != std::string::npos ? "elancc-manual" : "standard+"});
  }
  return programs;
}

bool end_alike(Ran const& a, Ran const& b) { return a.verdict == b.verdict && a.output == b.output; }

TEST(ElanFindings, AreOneForEachFaultAndSayWhatIsWrong) {
  std::vector<std::pair<std::string, std::vector<std::string>>> const table{
      {"put (1 +); line;\nINT VAR 3; put (2 2)",
       {"expected an operand, but found ')'", "p.e:2:9", "expected an operator, ',' or ')'"}},
      {"a: line;\n  IF TRUE THEN line; b.\nb: put (1; line.", {"p.e:2:3", "this '(' is never closed"}},
      {"PROC p: line;\nPROC q: line ENDPROC q;\nmain: p.", {"this 'PROC' is never closed"}},
      {"TYPE T = INT; T x", {"the constant 'x' has no initialization"}},
      {"line FI; line", {"nothing is open that this 'FI' could belong to"}},
      {"PROC p: put (]) ENDPROC p;\nTYPE T INT;\np", {"p.e:1:14", "expected '='"}},
      {"INT VAR the total :: 0; put (the totl + 1)", {"did you mean 'the total'?"}},
      {"TXET VAR t; t := t + 1; put (t [1].x)", {"did you mean 'TEXT'?"}},
      {"PROC p (WHAT a): line ENDPROC p; p (1)", {"no type 'WHAT'"}},
      {"a: b. b: c. c: IF TRUE THEN a FI.", {"a -> b -> c -> a"}},
      {"put (\"a\xc2\xa7\") \xc2\xa7", {"may stand only in a text"}},
  };
  for (auto const& [program, expected] : table) {
    std::vector<std::string> const findings = run(program).findings;
    ASSERT_EQ(findings.size(), expected.size()) << program << "\n" << testing::PrintToString(findings);
    for (std::size_t i = 0; i < expected.size(); ++i)
      EXPECT_NE(findings[i].find(expected[i]), std::string::npos) << findings[i];
  }
}

TEST(ElanLimits, LongProgramsAndDeepRecursionWork) {
  constexpr int n = 50'000;
  EXPECT_EQ(run("put (text (0" + times(n, " + 1") + "))").output, "50000");
  EXPECT_EQ(run("put (text (0" + times(n, " + 1") + "))", "standard", {.is_literal = true}).output, "50000");
  EXPECT_EQ(run("put (text (" + times(n, "- ") + "1))").output, "1");
  std::string chain;
  for (int i = 0; i < n; ++i) chain += "r" + std::to_string(i) + ": r" + std::to_string(i + 1) + ".\n";
  EXPECT_EQ(run(chain + "r50000: put (\"end\"); LEAVE r0.").output, "end");
  EXPECT_EQ(run("INT PROC d (INT n): IF n = 0 THEN 0 ELSE 1 + d (n - 1) FI ENDPROC; put (text (d (50000)))").output,
            "50000");
}

TEST(ElanLimits, AreNoVerdictOnTheProgram) {
  constexpr int n = 20'000;
  for (std::string const& program :
       {"put (" + times(n, "(") + "1" + times(n, ")") + ")", times(n, "IF TRUE THEN ") + times(n, "FI "),
        times(n, "ROW 1 ") + "INT VAR r", "r" + times(n, " [1]"), std::string("PROC p: p ENDPROC p; p"),
        std::string("ROW 2000000000 INT VAR r; r [1] := 1"), std::string("TEXT VAR t :: \"a\"; REP t CAT t ENDREP")})
    EXPECT_EQ(run(program).verdict, Verdict::limit) << program.substr(0, 40);
  for (std::string const program : {"USE kareltje; main: stap.", "USE kareltje; main: spring.",
                                    "main: system (\"ls\").", "PROC p: EXTERNAL \"p\" ENDPROC; main: p."})
    EXPECT_EQ(run(program, "elancc").verdict, Verdict::limit) << program;
}

TEST(ElanExecution, IsTheSameWithACollectionAtEachAllocation) {
  for (auto const& [path, text, profile] : programs_of_suite())
    EXPECT_TRUE(end_alike(run(text, profile), run(text, profile, {.collects_always = true}))) << path;
}

TEST(ElanExecution, IsTheSameWithoutShortcuts) {
  for (auto const& [path, text, profile] : programs_of_suite()) {
    Ran const quick = run(text, profile);
    Ran const literal = run(text, profile, {.collects_always = true, .is_literal = true});
    EXPECT_TRUE(end_alike(quick, literal) && quick.findings == literal.findings) << path;
  }
}

// A case may not ask these of an implementation, for the definition leaves them open.
TEST(ElanExecution, KeepsTheProjectsDecisions) {
  struct Decision {
    std::string program, input, output;
  };
  for (auto const& [program, input, output] : std::vector<Decision>{
           {R"(main: IF l AND r THEN FI. l: put ("l"); FALSE. r: put ("r"); TRUE.)", "", "lr"},
           {"put (text (int (-2.2)) + text (-7 MOD 2) + text (7 MOD -2) + text (round (-2.5)))", "", "-3-11-3"},
           {"put (text (-0.0) + text (-2.789, 7, 2) + text (+1.0 / 3.0, 18))", "",
            "0.000000e+00  -2.780.3333333333333300"},
           {R"(new file ("f"); write (3); close file; old file ("f"); put (text (file ended)))", "", "FALSE"},
           {"page; cursor (3, 2); beep; flush", "", "\x1b[H\x1b[2J\x1b[2;3H\a"},
           {R"(TEXT VAR t :: "ad", key; edit (t, 2, 1, 9, "!", key); put ("|" + t + key))", "bc!", "abcd|abcd!"},
           {R"(TEXT VAR a, b; get (a, 3); get line (b); put (a + "|" + b))", "x,y z\n\nend\n", "x,y z\n\nend\nx,y|end"},
           {"INT VAR n; get (n); put (text (n))", "one 2\n", "one 2\n2"},
           {R"(put (text (yes ("?"))))", "maybe\nJa\n", "?maybe\n?Ja\nTRUE"},
           {R"(put (incharety); put ("[" + incharety + "]"))", "a", "a[]"}})
    EXPECT_EQ(run(program, "standard", {input}).output, output) << program;
}

TEST(ElanExecution, BuildsAndWalksALongList) {
  EXPECT_EQ(run("TYPE L = STRUCT (L rest, TEXT t); main: L VAR l :: NIL; INT VAR i, sum :: 0;"
                "FOR i UPTO 60000 REP l := L: [l, text (i)] ENDREP;"
                "WHILE NOT ISNIL l REP sum INCR int (CONCR l.t); l := CONCR l.rest ENDREP; put (text (sum)).",
                "elancc")
                .output,
            "1800030000");
}

TEST(ElanLayout, IsStrictAndKeepsCommentsInPlace) {
  EXPECT_EQ(formatted("{a}\nINT VAR i;{b}\nFOR i UPTO{c}3REPEAT SELECT -i OF CASE 1,2:x;x OTHERWISE\n{d}\nx ENDSELECT "
                      "PER.x:IF i>1THEN line ENDIF"),
            R"({a}
program:
  INT VAR i; {b}
  FOR i UPTO {c} 3 REP
    SELECT -i OF
    CASE 1, 2:
      x;
      x
    OTHERWISE
      {d}
      x
    ENDSELECT
  ENDREP.

x:
  IF i > 1 THEN line FI.
)");
}

TEST(ElanLayout, ChangesNeitherAProgramsMeaningNorItself) {
  int laid_out = 0;
  for (auto const& [path, text, profile] : programs_of_suite()) {
    std::string const once = formatted(text, profile);
    if (once.empty()) continue;
    ++laid_out;
    std::string const strict = profile.substr(0, profile.find('+'));
    EXPECT_EQ(formatted(once, strict), once) << path;
    EXPECT_EQ(std::ranges::count(once, '{'), std::ranges::count(text, '{')) << path;
    EXPECT_TRUE(end_alike(run(text, profile), run(once, strict))) << path << "\n" << once;
  }
  EXPECT_GT(laid_out, 200);
}

TEST(ElanExamples, GiveTheirResults) {
  EXPECT_EQ(run(read_source("examples/sieve.elan").text).output, "  2  3  5  7 11 13 17 19 23 29 31 37 41 43 47\n");
  EXPECT_EQ(run(read_source("examples/fractions.elan").text).output, "7381/2520\n");
}

}  // namespace
}  // namespace elab
