// What the suite cannot show of the profile ga68: its UPPER stropping, conversion for it, and its files.
#include <gtest/gtest.h>

#include <string>

#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"

namespace elab {
namespace {

Profile ga68_in(std::string const& stropping) {
  Profile profile = Profile::load("ga68");
  profile.set("algol68.stropping", stropping);
  return profile;
}

// What the program prints, and then the line and rule of each finding.
std::string result_of(Source source, Profile const& profile) {
  StringHost host;
  Outcome const outcome = oracle::run(std::move(source), Language::algol68, {profile, {}, host});
  std::string result = host.output();
  for (Finding const& finding : outcome.findings)
    result += "<" + std::to_string(outcome.sources.position_of(finding.span).line) + " " + finding.rule + ">";
  return result;
}
std::string result_of(std::string const& text, Profile const& profile = Profile::load("ga68")) {
  return result_of({"test.a68", text}, profile);
}
std::string converted(std::string const& text, std::string const& stropping, Profile const& profile) {
  return oracle::format({"test.a68", text}, Language::algol68, profile, stropping).text;
}

TEST(GnuUpper, CommentsNest) {
  Profile const upper = ga68_in("upper");
  EXPECT_EQ(result_of(R"((NOTE a NOTE "ETON" ETON NOTES ETON { { } } CO " CO print("1")))", upper), "1");
  EXPECT_EQ(result_of("(SKIP\nNOTE NOTE ETON)", upper), "<2 a68.unclosed-pragment>");
}

TEST(GnuUpper, UnderscoresPartTaggles) {
  Profile const upper = ga68_in("upper");
  EXPECT_EQ(result_of(R"((MO_DE A_B_ = CHAR; AB c_ d = "1"; print(cd)))", upper), "1");
  for (char const* text : {"(MODE A__B = INT; SKIP)", "(INT a _b; SKIP)", "(INT a__; SKIP)"})
    EXPECT_EQ(result_of(text, upper), "<1 a68.unknown-symbol>") << text;
}

TEST(GnuText, AFindingAfterJoinedLinesHasItsOwnLine) {
  EXPECT_EQ(result_of("(sk\\\nip;\\\n\\\nmissing)"), "<4 a68.identifier-not-identified>");
}

TEST(GnuConversion, SupperMeansTheSameToBothProfiles) {
  Profile const standard = Profile::load("standard");
  std::string const text = converted(R"(BEGIN CO 3" } "{" CO INT word = 1; print(("it's ''", word = 1)) END)", "supper", standard);
  EXPECT_EQ(result_of(text), "it's ''T") << text;
  EXPECT_EQ(result_of(text, standard), "it's ''T") << text;
  EXPECT_EQ(converted(text, "supper", standard), text);
  EXPECT_EQ(result_of(converted(text, "upper", standard), standard), "it's ''T");
  EXPECT_EQ(result_of(R"(begin print("it's ''") end)", standard), "it's ''");
}

TEST(GnuConversion, AWordThatUpperReservesIsRenamed) {
  EXPECT_EQ(converted("(mode Int = int, Note = Int; Note n = 1; re'z)", "upper", Profile::load("ga68")),
            "(MODE INT2 = INT, NOTE2 = INT2; NOTE2 n = 1; re'z)\n");
}

}  // namespace
}  // namespace elab
