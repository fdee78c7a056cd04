// Holds the shortcuts to the literal interpreters: both must end in the same way, with the same output.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <map>
#include <random>
#include <regex>
#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "property-tests/generators/generate.hpp"
#include "reference-interp/machine/merging/orders.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::property_tests {
namespace {

Profile const& profile_named(std::string const& name) {
  static std::map<std::string, Profile> profiles;
  if (!profiles.contains(name)) profiles.emplace(name, Profile::load(name));
  return profiles.at(name);
}

struct Trial {
  Source source;
  Language language = Language::algol68;
  std::string profile = "standard";
  std::string input;
  bool collects_always = false;
  bool is_watched_too = false;  // a run with a chooser has shortcuts of its own
};

std::string ending_of(oracle::Elaborate const& elaborate, Trial const& trial, bool is_literal,
                      machine::Chooser* chooser = nullptr) {
  StringHost host(trial.input);
  machine::Setting setting{profile_named(trial.profile), {.steps = 300'000, .memory = std::size_t{256} << 20U}, host};
  setting.collects_always = trial.collects_always;
  setting.is_literal = is_literal;
  setting.chooser = chooser;
  std::string ending = "defined";
  try {
    elaborate(setting);
  } catch (UndefinedAt const& end) {
    ending = fmt::format("undefined: {} at {}: {}", end.finding.rule, end.finding.span.begin, end.finding.message);
  } catch (LimitReached const& end) {
    ending = "limit: " + end.finding.rule;
  }
  return fmt::format("{}\n{}{}", ending, host.output(), host.errors());
}

// The program is checked once, and elaborated by each layer. Gives how that ends, or nothing if it is illegal.
std::string expect_agreement(Trial const& trial) {
  std::string literal;
  oracle::run_by(trial.source, trial.language, profile_named(trial.profile),
                 [&](oracle::Elaborate const& elaborate, Sources const& /*sources*/) {
                   literal = ending_of(elaborate, trial, true);
                   EXPECT_EQ(ending_of(elaborate, trial, false), literal) << trial.source.name;
                   machine::LeftToRight left_to_right;
                   if (trial.is_watched_too) {
                     EXPECT_EQ(ending_of(elaborate, trial, false, &left_to_right), literal) << trial.source.name;
                   }
                 });
  return literal;
}

TEST(Layers, AgreeOnEveryCaseOfTheSuite) {
  std::size_t elaborated = 0;
  for (conformance::Case const& tried : conformance::read_cases({"conformance/suite"}))
    if (tried.expect.verdict != Verdict::illegal)
      elaborated += expect_agreement({tried.source, tried.language, tried.profile, tried.input}).empty() ? 0 : 1;
  EXPECT_GT(elaborated, 1000U);
}

std::uint64_t from_environment(char const* name, std::uint64_t otherwise) {
  char const* const given = std::getenv(name);
  return given != nullptr ? std::stoull(given) : otherwise;
}

// Of each ten programs one is long, two are undefined, and three use a68g's extensions.
TEST(Layers, AgreeOnGeneratedPrograms) {
  std::uint64_t const count = from_environment("ELAB_PROGRAMS", 300);
  std::uint64_t const first = from_environment("ELAB_FIRST_SEED", 1);
  std::map<std::string, std::uint64_t> endings;
  for (std::uint64_t seed = first; seed < first + count; ++seed) {
    std::uint64_t const kind = seed % 10;
    Recipe recipe{.lines = kind == 0 ? 0 : 10, .is_undefined = kind == 1 || kind == 2};
    std::string const profile = kind >= 2 && kind <= 4 ? "a68g" : kind == 5 ? "narrow" : "standard";
    if (profile == "a68g") recipe.profile = profile_named(profile);
    std::string const ending = expect_agreement({.source = {stamp(recipe, seed), generate(recipe, seed).text},
                                                 .profile = profile,
                                                 .collects_always = seed % 97 == 0,
                                                 .is_watched_too = seed % 7 == 0});
    ++endings[ending.substr(0, ending.find_first_of(":\n"))];
  }
  for (auto const& [ending, times] : endings) fmt::print("{}: {}\n", ending.empty() ? "illegal" : ending, times);
  EXPECT_GT(endings["defined"], count * 7 / 10);
  EXPECT_GT(endings["undefined"], count / 10);
}

// The operands lie at the edges of a word and of each size, where a quick operator must decline.
TEST(Layers, AgreeOnOperatorsAtTheEdges) {
  std::vector<std::string> const integers{"L 0",
                                          "L 1",
                                          "-L 1",
                                          "L 7",
                                          "-L 7",
                                          "L 32767",
                                          "l max int",
                                          "-l max int",
                                          "l max int % L 2",
                                          "L 2 ** (bits width - 2)",
                                          "X max int",
                                          "X max int + L 1",
                                          "-X max int - L 1"};
  std::vector<std::string> const forms{"a + b",
                                       "a - b",
                                       "a * b",
                                       "a % b",
                                       "a MOD b",
                                       "a < b",
                                       "a / b",
                                       "a ** 2",
                                       "a ** 63",
                                       "ABS a",
                                       "-a",
                                       "SIGN a",
                                       "ODD a",
                                       "SHORTEN LENG a",
                                       "(L INT v := a; v *:= b)",
                                       "ABS BIN ABS a",
                                       "BIN ABS a AND BIN ABS b",
                                       "BIN ABS a SHL 3",
                                       "BIN ABS a SHR l bits width",
                                       "ABS (BIN ABS a SHL (l bits width - 1))",
                                       "l bits width ELEM BIN ABS a",
                                       "ROUND (a / L 2)",
                                       "ENTIER (a / L 2)",
                                       "l sqrt(a)",
                                       "NOT BIN ABS a",
                                       "(a <= b | 1 | 2)",
                                       "a / L 2 >= b",
                                       "whole(a, 0) < whole(b, 0)"};
  std::mt19937 random(68);
  auto const any_of = [&](std::vector<std::string> const& texts) { return texts[random() % texts.size()]; };
  std::size_t defined = 0;
  for (std::size_t i = 0; i < 20 * forms.size(); ++i) {
    bool const is_long = random() % 2 == 0;
    std::string const a = any_of(integers);
    std::string text = fmt::format("(L INT a = {}, b = {}; print({}))", a, any_of(integers), forms[i % forms.size()]);
    text = std::regex_replace(text, std::regex("\\bL "), is_long ? "LONG " : "");
    text = std::regex_replace(text, std::regex("\\bl "), is_long ? "long " : "");
    text = std::regex_replace(text, std::regex("\\bX "), is_long ? "LENG " : "");
    std::string const ending =
        expect_agreement({.source = {text, text}, .profile = i % 3 == 0 ? "narrow" : "standard"});
    EXPECT_NE(ending, "") << text;
    defined += ending.starts_with("defined") ? 1 : 0;
  }
  EXPECT_GT(defined, 10 * forms.size());
}

// The routine is called by its paragraph, for the parameters' environ is local to a generator.
TEST(Layers, AgreeOnAYieldThatNeedsTheFrameOfItsRoutine) {
  std::string const text = "(PROC f = (REF INT r) []PROC INT: ((INT k = 1; r := k); INT: r); f(LOC INT); SKIP)";
  EXPECT_TRUE(expect_agreement({.source = {text, text}}).starts_with("undefined: a68.call-scope"));
}

// Each of these would tell if one of the shortcuts went too far.
TEST(Layers, AgreeWhereAShortcutMightBeSeen) {
  std::string const row = "[200]INT a; FOR i TO 200 DO a[i] := i OD; ";
  std::string const sum = "PROC sum = ([]INT r) INT: (INT s := 0; FOR i FROM LWB r TO UPB r DO s +:= r[i] * i OD; s); ";
  for (auto const& [text, output] : std::vector<std::pair<std::string, std::string>>{
           // Values that were lent, and are looked at after more assignments than are set aside, or fewer.
           {row + sum +
                "[]INT x = a; a[1] := 0; []INT y = a; a[1] := 7; a[2] := 0; []INT z = a; a[3] := 0; "
                "show(y[1]); show(x[1]); show(z[2]); show(z[3]); show(sum(x) - sum(a))",
            "0 1 0 3 7 "},
           {row + "[]INT x = a; FOR i TO 200 DO []INT y = a; a[i] := -y[i] OD; show(x[200]); show(a[200])",
            "200 -200 "},
           {row + "a[2 : 200] := a[1 : 199]; show(a[200]); a[1 : 199] := a[2 : 200]; show(a[1]); show(a[199])",
            "199 1 199 "},
           {"[99]STRUCT(INT f, g) a; FOR i TO 99 DO a[i] := (i, -i) OD; []INT x = g OF a; a[5] := (0, 0); "
            "g OF a[6] +:= 1; show(x[5]); show(x[6]); show(g OF a[6])",
            "-5 -6 -5 "},
           // Subnames that are held while their string grows.
           {R"(STRING s := "a"; s +:= "b"; s[1] := (s +:= "c"; "x"); print(s))", "abc"},
           {R"(STRING s := "a"; s +:= "b"; s[1 : 2] := (s +:= ""; "xy"); print(s))", "ab"},
           {R"(STRING s := "a"; s +:= "b"; (s[1] := "x") := (s +:= "c"; "y"); print(s))", "xbc"},
           {R"(STRING s := "a"; s +:= "b"; []CHAR old = s; s +:= s; s[1] := "x"; print((old, s)))", "abxbab"},
           // A name that is a part of a value is no subname.
           {"INT i := 4; STRUCT(REF INT f, g) s = (i, i); []REF INT r = i; show(f OF s + r[1])", "8 "},
           // Environs that are left out, or have only a generator.
           {"REF INT r = (TRUE | (LOC INT := 1) | NIL); show(r)", "1 "},
           {"PROC f = (REF INT r) INT: r; show(f(LOC INT := 2) + (LOC INT := 3))", "5 "},
           // Jumps out of routines, which a call hands on or throws.
           {"PROC dive = (INT n, PROC VOID back) VOID: (n = 3 | back | dive(n + 1, (n = 1 | here | back)); "
            "here: show(n); back); dive(0, out); out: show(9)",
            "1 9 "},
           {"PROC f = INT: GOTO out; show(1 + (TO 2 DO (INT k = 1; f; l: show(k)) OD; 2)); out: show(3)", "3 "},
           {"PROC p = VOID: out; (SKIP; PAR (p, SKIP); show(1)); out: show(2)", "2 "},
           // Jumps out of tests, operands and sources.
           {"INT s := 0; FOR k TO 6 DO INT v = (ODD k | k | l); s +:= (k = 3 | l | v) + 1; s := s + (k = 5 | l | 0); "
            "WHILE INT(k = 1 | l | 0) > 0 DO s := 0 OD; s := 0; l: SKIP OD; show(s)",
            "8 "},
           {"INT n := 0; PROC f = (INT k) BOOL: (k = 2 | out | TRUE); FOR k TO 3 DO (f(k) AND f(k) | n +:= 1) OD; "
            "n := 9; out: show(n)",
            "1 "},
           // Environs that share a frame, or lie where an earlier one did.
           {"PROC f = (INT n) INT: (INT s := n; FOR i TO n DO INT k = i; PROC g = (INT j) INT: (INT t = j; t + k + s); "
            "s := g(f(n - 1)) OD; (INT a = 1, b = 2; s +:= a * b); s); show(f(3))",
            "68 "},
           {"PROC f = (INT n, REF INT r) INT: (MODE M = [n]INT; M a; (n > 1 | f(n - 1, LOC INT := 0)); INT u = UPB a; "
            "PAR ((INT x = u; r +:= x), (INT y = 1; SKIP)); r); show(f(3, LOC INT := 1))",
            "4 "},
           // A value with rows in its rows, which is yielded again only while nothing has changed.
           {R"([2]STRING t := ("abcd", ""); PROC all = ([]STRING r) STRING: r[1] + r[2] + ","; )"
            R"(FOR i TO 6 DO print(all(t)); (i | SKIP, t[1][2] := "x", t[2] +:= "y", t[2] +:= "z", t[1] := "q") OD)",
            "abcd,abcd,axcd,axcdy,axcdyz,qyz,"},
           // An operator is shown a variable's own string only if nothing can change that meanwhile.
           {R"(STRING s := "ab"; print(s + (s[1] := "x"; s +:= "c"; s)); s +=: s; print(s + s[1]))", "abxbcxbcxbcx"},
           // Jumps that are direct, and that are not.
           {"INT n := 0; l: n +:= 1; FOR i TO 2 DO (n < 3 | l |: n < 5 | show(1 + INT(l))) OD; show(n)", "5 "}}) {
    Source const source{text, R"(BEGIN PROC show = (INT i) VOID: print((whole(i, 0), " ")); )" + text + " END"};
    for (bool const collects_always : {false, true}) {
      std::string const ending =
          expect_agreement({.source = source, .collects_always = collects_always, .is_watched_too = true});
      EXPECT_EQ(ending.substr(0, ending.find_last_not_of(" \n") + 1),
                "defined\n" + output.substr(0, output.find_last_not_of(' ') + 1))
          << text;
    }
  }
}

}  // namespace
}  // namespace elab::property_tests
