// What the suite cannot show of the profile ga68: its UPPER stropping, conversion for it, and its files.
#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <string>
#include <utility>

#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

namespace fs = std::filesystem;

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
  std::string const text =
      converted(R"(BEGIN CO 3" } "{" CO INT word = 1; print(("it's ''", word = 1)) END)", "supper", standard);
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

// A folder that is removed afterwards.
class GnuFiles : public testing::Test {
 protected:
  void SetUp() override { fs::create_directories(home); }
  void TearDown() override { fs::remove_all(home.parent_path()); }

  fs::path const home = fs::path(testing::TempDir()) / ("elab-gnu-" + std::to_string(::getpid())) / "home";
};

TEST_F(GnuFiles, AModuleIsReadFromBesideTheProgram) {
  write_file(home / "tally2.a68", R"(module Tally_2 = def pub string s = "1"; skip fed)");
  write_file(home / "faulty.a68", "module Faulty =\ndef\n  int = 1\nfed");
  write_file(home / "../linked.a68", "module Linked = def skip fed");
  fs::create_symlink(home / "../linked.a68", home / "linked.a68");
  auto const accessing = [&](std::string const& module) {
    return result_of({home / "main.a68", "access " + module + " (puts(s))"}, Profile::load("ga68"));
  };
  EXPECT_EQ(accessing("Tally2"), "1");
  EXPECT_EQ(accessing("Absent"), "<1 a68.module-not-identified>");
  EXPECT_EQ(accessing("Faulty"), "<3 a68.unit-syntax>");
  EXPECT_THROW(accessing("Linked"), InputError);
}

TEST(GnuModules, AFileOfModulesInvokesEach) {
  EXPECT_EQ(result_of(R"(module A = def puts("a") postlude puts("b") fed, B = def puts("c") fed)"), "abc");
}

}  // namespace
}  // namespace elab
