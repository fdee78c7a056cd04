// RR 9.3, 9.4: an ALGOL 68 program means the same however it is written.
#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

// What the program prints, and then each finding with its place.
std::string messages_of(Source source, Profile const& profile) {
  StringHost host;
  Outcome const outcome = oracle::run(std::move(source), Language::algol68, {profile, {}, host});
  std::string result = host.output();
  for (Finding const& finding : outcome.findings) {
    Position const at = outcome.sources.position_of(finding.span);
    result += "<" + std::to_string(at.line) + ":" + std::to_string(at.column) + " " + finding.message + ">";
  }
  return result;
}
std::string messages_of(std::string const& text, std::string const& profile = "standard") {
  return messages_of({"test.a68", text}, Profile::load(profile));
}
std::string restropped(std::string const& text, std::string const& stropping, std::string const& profile = "standard") {
  return oracle::format({"test.a68", text}, Language::algol68, Profile::load(profile), stropping).text;
}

TEST(Stropping, ATextShowsItsOwn) {
  for (char const* text : {
           R"(BEGIN INT a b = 16 - ABS 16rf; print(whole(ab, 0)) END)",
           R"(.BEGIN .INT A_B = 16 - .ABS 16RF; PRINT(WHOLE(A B, 0)) .END)",
           R"(# .A # (.int if = 1; print(whole(if, 0))))",
           R"(BEGIN INT IF_ = .ENTIER 1E0; CO a note CO PRINT(WHOLE(IF_, 0)) END)",
           R"(BEGIN PRINT("1") END)",
           R"(begin int end_of = .abs 1; print(whole(end_of, 0)) end)",
           R"('BEGIN' 'LONG''INT' A = 'LONG' 1; 'CO' it's 'CO' PRINTF(($D$, A)) 'END')",
           R"(('int' a = 1; print(whole(A, 0))))",
           R"({ BEGIN { nested } } begin mode Rec_Set = int; RecSet co = ABS 1; print(whole(co, 0)) end)",
           R"((int x = if true then 1 else ABS 16rf fi; printf(($n if true then 1 fi d$, x))))",
           R"(pr supper pr (print(whole(SIGN max_int, 0))))",
           R"(PR POINT PR (.INT A = 1; .PR UPPER .PR print(whole(ABS a, 0))))",
           R"((print(whole(long real width - long real width + 1, 0))))",
           R"(begin: BEGIN print("1") END)",
       })
    EXPECT_EQ(messages_of(text), "1") << text;
}

TEST(Stropping, TheOneGivenOverridesTheText) {
  Profile profile = Profile::load("standard");
  profile.set("algol68.stropping", "quote");
  EXPECT_EQ(messages_of({"test.a68", R"((PRINT("1"); 'PR' UPPER 'PR' 'SKIP'))"}, profile), "1");
  profile.set("algol68.stropping", "bold");
  EXPECT_THROW(messages_of({"test.a68", "(SKIP)"}, profile), InputError);
}

TEST(Stropping, ConversionKeepsWordsApart) {
  std::string const text = R"(BEGIN MODE N = INT; N end of = 1, if = 2; CO { CO print(if + end of) END)";
  EXPECT_EQ(restropped(text, "supper"),
            "begin\n  mode N = int;\n  N end_of = 1, if_ = 2; { { }}\n  print(if_ + end_of)\nend\n");
  EXPECT_EQ(restropped(text, "res"),
            "BEGIN\n  MODE .N = INT;\n  .N END_OF = 1, IF_ = 2; CO { CO\n  PRINT(IF_ + END_OF)\nEND\n");
  EXPECT_EQ(restropped("(INT a_b = 1, ab = 2; a_b)", "point", "a68g"), "(.INT A B2 = 1, AB = 2; A B2)\n");
  EXPECT_EQ(restropped("(print(new line))", "supper"), "pr supper pr\n(print(new_line))\n");
  EXPECT_EQ(restropped("(print(new line))", "quote"), "(PRINT(NEW LINE))\n");
}

TEST(Stropping, ACommentThatNoSymbolEnclosesIsParted) {
  std::string const text = restropped(R"(begin { # CO COMMENT ¢ } print("1") end)", "upper");
  EXPECT_EQ(messages_of(text), "1") << text;
}

TEST(Layout, PartsWhatDoesNotFitALine) {
  EXPECT_EQ(restropped(R"(BEGIN # a #
PROC f=(INT n)INT:IF n<0 THEN print(-n);0 ELIF n=0 THEN 1 ELSE n*f(n-1)FI;


# b #
[1:2]INT a;FOR i WHILE INT j=i;j<3 DO a[i]:=f(i);printf(($3d x"a"$,i))OD END)",
                       ""),
            R"(BEGIN # a #
  PROC f = (INT n) INT:
    IF n < 0 THEN
      print(-n);
      0
    ELIF n = 0 THEN
      1
    ELSE
      n * f(n - 1)
    FI;

  # b #
  [1:2] INT a;
  FOR i WHILE
    INT j = i;
    j < 3
  DO
    a[i] := f(i);
    printf(($3d x"a"$, i))
  OD
END
)");
}

TEST(Layout, AClauseAfterARemarkStaysPut) {
  for (char const* text : {"(a;\n# b # IF c THEN d; e FI)", "(a := # b # IF c THEN d; e FI)"})
    EXPECT_EQ(restropped(restropped(text, ""), ""), restropped(text, "")) << text;
}

TEST(Syntax, ParsingGoesOnAtTheNextPhrase) {
  EXPECT_EQ(messages_of("BEGIN INT a := ;\nFOR i WHILE a +; a DO a; ] OD END"), "<2:26 expected 'OD', but found ']'>");
  EXPECT_EQ(messages_of("BEGIN INT a := ;\nFOR i WHILE a +; a DO a 1.0 OD;\nf(a b 2.0, (;)); SKIP END"),
            "<1:16 expected a unit, but found ';'><2:16 expected an operand, but found ';'>"
            "<2:26 expected ';' or 'OD', but found a denotation>"
            "<3:8 expected ',' or the closing bracket, but found a denotation>");
}

TEST(Syntax, CurlyQuotesAreNamed) {
  EXPECT_EQ(messages_of("(\u00A0print(“it’s”))"),
            "<1:9 “ is a curly quote, such as a word processor makes; type \" in its place>");
}

TEST(Syntax, TheOtherSpellingsOfA68gAreExtensions) {
  for (auto const& [text, feature] : std::vector<std::pair<std::string, std::string>>{
           {"(NEW INT a := 1; print(whole(a, 0)))", "word-synonyms"},
           {"(LONG COMPLEX z = LONG 1.0; print(whole(ENTIER RE z, 0)))", "word-synonyms"},
           {"(print(whole(ENTIER 10E-1, 0)))", "capital-e-exponent"},
           {R"((print("012"[2..2])))", "two-points"},
           {R"((TRUE THEF TRUE ORF FALSE | print("1")))", "conditional-functions"},
           {R"((a; b). b: print(s). a: STRING s = "1".)", "refinements"},
       }) {
    EXPECT_EQ(messages_of(text, "a68g"), "1") << text;
    Outcome const refused = oracle::check({"test.a68", text}, Language::algol68, Profile::load("standard"));
    EXPECT_NE(std::ranges::count(refused.findings, "extension." + feature, &Finding::rule), 0) << text;
  }
  for (char const* text : {"print(REPR49)", "print(whole(ABS 3r1, 0))", "print(\"\\\n1\")",
                           "OP =: = (CHAR a, b) CHAR: a; PRIO =: = 1; print(\"1\" =: \"2\")"})
    EXPECT_EQ(messages_of(text, "a68g"), "1") << text;
}

TEST(Inclusion, ReachesOnlyTheProgramsOwnFolder) {
  namespace fs = std::filesystem;
  fs::path const outer = fs::path(testing::TempDir()) / ("elab-inclusion-" + std::to_string(::getpid()));
  fs::create_directories(outer / "home/lib");
  write_file(outer / "secret.a68", "STRING s = \"secret\";");
  write_file(outer / "home/lib/a.a68", "PR read \"b.a68\" PR PR read \"a.a68\" PR");
  write_file(outer / "home/lib/b.a68", "'STRING' S = \"1\";\r\n");
  fs::create_symlink(outer / "secret.a68", outer / "home/link.a68");
  auto const including = [&](std::string const& path, std::string const& profile = "a68g") {
    return messages_of({outer / "home/main.a68", "(PR include \"" + path + "\" PR print(s))"}, Profile::load(profile));
  };
  EXPECT_EQ(including("lib/a.a68"), "1");
  EXPECT_NE(including("lib/a.a68", "standard"), "1");
  for (std::string const& path :
       std::vector<std::string>{"../secret.a68", "link.a68", outer / "secret.a68", "lib", "none"})
    EXPECT_THROW(including(path), InputError) << path;
  fs::remove_all(outer);
}

}  // namespace
}  // namespace elab
