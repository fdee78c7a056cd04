// A finding on an ALGOL 68 program names the mistake that its author made.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/catalogue/extension_wording.hpp"
#include "support/profiles/standard.hpp"

namespace elab {
namespace {

struct Mistake {
  std::string program;
  std::string said;
  std::string profile = "standard";
};

// The messages of the first finding and its notes.
std::string said_of(Mistake const& mistake) {
  Profile const profile = Profile::load(mistake.profile);
  StringHost host("");
  Outcome const outcome = oracle::run({"p.a68", mistake.program}, Language::algol68, {profile, {}, host});
  if (outcome.findings.empty()) {
    ADD_FAILURE() << "no finding on " << mistake.program;
    return "";
  }
  std::string said = outcome.findings.front().message;
  for (Note const& note : outcome.findings.front().notes) said += "\n" + note.message;
  return said;
}

void expect_said(std::vector<Mistake> const& mistakes, bool is_said = true) {
  for (Mistake const& mistake : mistakes) {
    std::string const said = said_of(mistake);
    EXPECT_EQ(said.find(mistake.said) != std::string::npos, is_said) << mistake.program << "\n" << said;
  }
}

void expect_not_said(std::vector<Mistake> const& mistakes) { expect_said(mistakes, false); }

TEST(Advice, NamesAMisspeltMode) {
  auto const with = [](std::string const& text) { return "(MODE SAMPLE = [3] REAL; PROC f = " + text + "; SKIP)"; };
  std::string const named = "`SAMPEL` is not declared as a mode; did you mean 'SAMPLE'?";
  expect_said({{with("(SAMPEL s) REAL: s[1]"), named},
               {with("(SAMPEL s) REAL: s[1]"), named, "a68g"},
               {with("(SAMPEL s, t) REAL: s[1]"), named},
               {with("(SAMPEL s, INT i) REAL: s[i]"), named},
               {with("(INT i) SAMPEL: SKIP"), named},
               {with("(STRNG s) INT: 1"), "did you mean 'STRING'?"},
               {"(INT n = 1; PROC f = (ABS n) REAL: 1; SKIP)", "allows no bounds"}});
  for (std::string const& text : {with("(SAMPEL s) REAL: s[1]"), with("(SAMPEL s, t, u) REAL: 1"),
                                  std::string("(MODE SAMPLE = INT; OP TOP = (SAMPEL s) REAL: 1; SKIP)")}) {
    Outcome const outcome = oracle::check({"p.a68", text}, Language::algol68, standard());
    EXPECT_EQ(std::ranges::count(outcome.findings, named, &Finding::message), 1) << text;
    for (Finding const& finding : outcome.findings) EXPECT_EQ(finding.rule, "a68.identifier-not-identified") << text;
  }
}

TEST(Advice, SaysThatWordsWereJoinedAndWhy) {
  std::string const no_semicolon = "(INT a, b; a := b\n print(a))";
  expect_said({{no_semicolon, "`b` and `print` are joined into the one tag `bprint`, because the end of a line"},
               {"(INT a\n print(a))", "one tag `aprint`"},
               {"(INT a, b; a := b print(a))", "a blank does not end a tag"},
               {"BEGIN int x := 1; SKIP END", "one tag `intx`, because `int` is in small letters; write `INT`"},
               {"(INT a; if a > 0 then print(a) fi)", "write `THEN`"},
               {"(INT a; # one\n INT b; # two\n print(a))", "runs to the `#` on line 2"},
               {"(INT a; # one\n INT b; # two #\n print(a))", "runs to the `#` on line 2"},
               {"(SKIP # done\n)", "does not end with its line"},
               {"(INT myCount := 1; SKIP)", "`myCount` is read as several words"},
               {"(INT my count := 1; print(myCount))", "`my count`"},
               {"(INT Count := 1; SKIP)", "`count`"},
               {"(INT N = 1; SKIP)", "`n`"},
               {"(BOOL b := True; SKIP)", "write `TRUE`"},
               {"(BOOL b := true; SKIP)", "write `TRUE`"},
               {"(print(1)\n print(2))", "`;` is probably missing"}});
  expect_not_said({{no_semicolon, "did you mean"},
                   {"(print(mxa int))", "joined"},
                   {"(print(number of items))", "joined"},
                   {"(print(ABSx))", "several words"},
                   {"(# two\n lines # x := 1)", "comment"}});
}

TEST(Advice, MissesASemicolonBeforeABracket) {
  expect_said({{"BEGIN INT a := 1; print(a)\n  (a +:= 1) END", "a `;` is probably missing"}});
  expect_not_said({{"BEGIN INT a := 1; print(a) (a +:= 1) END", "`;`"}});
}

TEST(Advice, TranslatesFromOtherLanguages) {
  auto const with = [](std::string const& text) {
    return "(INT a := 1; BOOL b; STRUCT (INT x, y) p; PROC f = INT: 1; " + text + "; SKIP)";
  };
  expect_said({{with("print(a, b)"), "`print((a, b))`"},
               {with("put(stand out, a, b)"), "`put(file, (a, b))`"},
               {with("printf(\"%d\", a)"), "takes a format"},
               {with("a == 1"), "equality is written `=`"},
               {with("a != 1"), "`/=`"},
               {with("a <> 1"), "`/=`"},
               {with("!b"), "`NOT`"},
               {with("b && b"), "`AND`"},
               {with("IF b || b THEN SKIP FI"), "`OR`"},
               {with("a++"), "`+:= 1`"},
               {with("a += 1"), "`+:=`"},
               {with("print(p.x)"), "`x OF p`"},
               {with("print(p.x)"), "`x OF p`", "a68g"},
               {with("print(f())"), "leave out the `()`"},
               {with("/* one */ a"), "`# ... #`"},
               {with("(* one *) a"), "`# ... #`"},
               {with("WHILE b { a }"), "`DO ... OD`"},
               {with("print('a')"), "double quotes"},
               {"(print('hi'))", "double quotes"},
               {with("RETURN a"), "its last unit"},
               {with("return a"), "its last unit"},
               {with("BREAK"), "`GOTO`"},
               {with("INTEGER i"), "write `INT`"},
               {with("VAR i : INT"), "`INT n := 1`"},
               {with("a DIV 2"), "`OVER`"},
               {with("IF b THEN a ELSEIF NOT b THEN a FI"), "`ELIF`"},
               {with("len(\"ab\")"), "`UPB s`"},
               {with("FOR i := 1 TO 3 DO SKIP OD"), "`FOR i FROM 1"},
               {with("INT r[10]"), "`[10] INT r`"},
               {with("[] INT r = [1, 2]"), "`(1, 2, 3)`"},
               {with("PROC g(INT n) INT: n"), "parameters follow the `=`"},
               {"BEGIN SKIP END.", "no point follows"}});
  expect_not_said({{"(PRIO == = 4; OP == = (BOOL a, b) BOOL: a; 1 == 2)", "has no"},
                   {"(OP RETURN = (BOOL b) BOOL: b; RETURN 1)", "has no"},
                   {with("print(p.x)"), "stropping"},
                   {with("print(length)"), "has no"}});
}

TEST(Advice, SuggestsNothingFarFetched) {
  expect_not_said({{"(INT n; RETURN n)", "REPR"},
                   {"(INT n; RETAIN n)", "did you mean"},
                   {"(REF SAMPEL s; SKIP)", "COMPL"},
                   {"(1 MAX 2)", "did you mean"}});
}

TEST(Advice, FindsTheTestThatNeverFindsNil) {
  auto const walk = [](std::string const& test) {
    return "(MODE N = STRUCT (REF N next); REF N x := NIL; IF " + test + " THEN x := next OF x FI)";
  };
  expect_said({{walk("x ISNT NIL"), "`REF N (x)`"}, {walk("NOT (NIL IS x)"), "`REF N (x)`"}});
  expect_not_said({{walk("REF N (x) IS NIL"), "cast"}});
}

TEST(Advice, SaysThatAFileWasNotIncluded) {
  expect_said({{"PR read \"lib.a68\" PR (print(helper))", "\"lib.a68\" was not read; `--profile a68g`"},
               {"PR read \"lib.a68\" PR (INT sp = 1; print(sq))", "was not read"},
               {"PR read \"lib.a68\" PR (INT sp = 1; print(sq))", "did you mean 'sp'?"}});
}

TEST(Advice, AnExtensionIsRefusedInPlainWords) {
  expect_said({{"BEGIN SKIP; END", "the Report allows no semicolon before END"},
               {"BEGIN SKIP; END", "\n`--profile a68g` accepts it (extension `trailing-semicolon`)"},
               {"(print(argc))", "the Report does not declare `argc`"},
               {"(LONG INT i = 1; SKIP)", "\n`--profile a68g` accepts it (extension `lengthening`)"}});
  expect_not_said({{"BEGIN SKIP; END", "may"}});
  for (std::string_view const name : extensions_with_own_refusal()) EXPECT_NE(find_feature(name), nullptr) << name;
}

}  // namespace
}  // namespace elab
