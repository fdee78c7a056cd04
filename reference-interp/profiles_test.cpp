// What the values of a profile do to an ALGOL 68 program, and how a profile that contradicts itself is refused.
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

// The settings begin on line 3.
Profile profile_with(std::string const& settings) {
  struct Scratch {
    std::string path = testing::TempDir() + "elab-profile-" + std::to_string(::getpid()) + ".toml";
    ~Scratch() { std::filesystem::remove(path); }
  } const file;
  write_file(file.path, "format = 1\n[algol68]\n" + settings);
  return Profile::load(file.path);
}

// The output, and then the rule of any finding in brackets.
std::string result_of(Profile const& profile, std::string const& series, std::string const& input = "") {
  StringHost host(input);
  Outcome const outcome = oracle::run({"test.a68", "(" + series + ")"}, Language::algol68, {profile, {}, host});
  return host.output() + (outcome.findings.empty() ? "" : "[" + outcome.findings.front().rule + "]");
}

Profile odd(std::string const& name) { return Profile::load("conformance/cases/odd-profiles/" + name + ".toml"); }

TEST(ProfileValues, SinglePrecisionRoundsEveryRealToAFloat) {
  Profile const single = profile_with("real-precisions = [24, 53, 113]\nreal-exponents = [128, 1024, 16384]");
  // The float nearest to a third is 11184811 / 2^25, that nearest to the root of 2 is 11863283 / 2^23.
  for (std::string const third :
       {"1 / 3", "1.0 / 3", "0.333333333333333333", "(REAL x; read(x); x)", "(REAL x := 1; x /:= 3)"})
    EXPECT_EQ(result_of(single, "print(fixed(" + third + ", 0, 12))", "0.333333333333333333"), ".333333343267")
        << third;
  EXPECT_EQ(result_of(single, "print(fixed(sqrt(2), 0, 12))"), "1.414213538170");
  EXPECT_EQ(result_of(single, "REAL x = 16777217; print(whole(ROUND x, 0))"), "16777216");
  EXPECT_EQ(result_of(single, "print(max real)"), "+3.40282347e+38");
  EXPECT_EQ(result_of(single, "print(1e38 * 4)"), "[a68.real-overflow]");
  EXPECT_EQ(result_of(single, "print(1e39)"), "[a68.denotation-too-large]");
  EXPECT_EQ(result_of(single, "print(fixed(LONG 1 / LONG 3, 0, 12))"), ".333333333333");
}

TEST(ProfileValues, APlainRealMayBeWiderThanADouble) {
  EXPECT_EQ(result_of(odd("wide"), "print((1 + 1e-18 > 1, 1 + 1e-20 > 1, 1e4000 > 1e3999, fixed(1 / 3, 0, 19)))"),
            "tft.3333333333333333333");
}

TEST(ProfileValues, WidthsFollowTheNumbersUnlessTheyAreGiven) {
  EXPECT_EQ(result_of(profile_with("max-int = 32767"), "print(max int); print(max int + 1)"),
            "+32767[a68.integer-overflow]");
  EXPECT_EQ(result_of(profile_with("max-int = 32767\nint-widths = [7, 39, 77]"), "print(max int)"), "  +32767");
}

TEST(ProfileValues, TheEnquiriesCountTheSizesThatDiffer) {
  std::string const series =
      "[] INT n = (int lengths, int shorths, real lengths, real shorths, bits lengths, bytes lengths);"
      "FOR i TO UPB n DO print(whole(n[i], 0)) OD";
  EXPECT_EQ(result_of(profile_with("extra-lengths = 0"), series), "111111");
  EXPECT_EQ(result_of(odd("contrary"), series), "232322");
  EXPECT_EQ(result_of(odd("wide"), series), "512121");
  EXPECT_EQ(result_of(odd("small"), "print(long max int + LONG 1)"), "[a68.integer-overflow]");
  EXPECT_EQ(result_of(odd("contrary"), "print(SHORT SHORT 99); SHORTEN SHORT 100"), "+99[a68.integer-overflow]");
}

TEST(ProfileValues, CharactersHaveTheProfilesEquivalents) {
  Profile const contrary = odd("contrary");
  EXPECT_EQ(result_of(contrary, R"(print((whole(ABS "!", 0), REPR 252, whole(ABS blank, 0))))"), "254\"255");
  EXPECT_EQ(result_of(contrary, R"(print(("b" < "a" AND "ab" < "aa" AND "a" < blank | "backwards" | "?")))"),
            "backwards");
  EXPECT_EQ(result_of(contrary, R"(print((STRING (bytes pack("a")), "|")))"), "a     |");
  EXPECT_EQ(result_of(contrary, "FOR i FROM 0 TO max abs char DO (ABS REPR i /= i | print(i)) OD"), "");
  EXPECT_EQ(result_of(odd("small"), "print(whole(ABS REPR 127, 0)); REPR 128"), "127[a68.no-such-character]");
}

TEST(ProfileValues, TransputUsesTheProfilesCharacters) {
  Profile const contrary = odd("contrary");
  EXPECT_EQ(result_of(contrary, "print((TRUE, whole(123, 2), float(150, 7, 1, 2)))"), "Fxx+1.5@+2");
  EXPECT_EQ(result_of(contrary, "printf(($b, d.ded i d.d$, FALSE, 150 I 2))"), "T1.5@2j2.0");
  EXPECT_EQ(result_of(contrary, "BOOL b; COMPL z; read((b, z)); print((whole(ABS b, 0), whole(ABS (z = 10 I 20), 0)))",
                      "F 1@1 j 2e1"),
            "11");
}

TEST(ProfileValues, NarrowHasTheRealWidthOfItsReals) {
  EXPECT_EQ(result_of(Profile::load("narrow"),
                      "print(fixed(1, 0, real width - 1) /= fixed(1 + small real, 0, real width - 1))"),
            "T");
}

TEST(ProfileFeatures, ATransientNameIsReadIntoByAnExtension) {
  Profile profile = Profile::load("standard");
  profile.add_feature("read-into-transient");
  EXPECT_EQ(result_of(profile, R"(STRING s := "ab"; read(s[2]); print(s))", "z"), "az");
}

TEST(ProfileValues, AContradictionIsRefusedWithItsLineWhenTheProfileIsRead) {
  for (auto const& [settings, message] : std::initializer_list<std::pair<std::string, std::string>>{
           {"bits-widths = [8, 16]", ":3: 'algol68.bits-widths' must have 3 entries"},
           {"extra-shorths = 1", "'algol68.other-max-ints' must have 3 positive"},
           {"other-max-ints = \"5 6\"", ":3: 'algol68.other-max-ints' must not fall"},
           {"real-precisions = [0, 53, 113]", "must have entries from 1"},
           {"real-exponents = [32, 1024, 1024]", ":3: 'algol68.real-exponents' leaves max int too great"},
           {"flip = \"yes\"", ":3: 'algol68.flip' must be one visible character"},
           {"flop = \"\"", ":3: 'algol68.flop' must be one visible character"},
           {"flop = \"T\"", ":3: 'algol68.flop' must differ from 'algol68.flip'"},
           {"errorchar = \"0\"", "must not be a digit"},
           {"max-abs-char = 63", ":3: 'algol68.max-abs-char' must be at least 126"},
           {"max-int = 200\nmax-abs-char = 255", ":4: 'algol68.max-abs-char' must not exceed"},
           {"max-abs-char = 127\nnull-character = 128", ":4: 'algol68.null-character' has 128"},
           {"blank = 64", ":3: 'algol68.blank' is the code of another character"},
           {"character-codes = [1, 2]", "must have 94 entries"}}) {
    try {
      profile_with(settings);
      ADD_FAILURE() << settings;
    } catch (InputError const& error) {
      EXPECT_NE(std::string(error.what()).find(message), std::string::npos) << error.what();
    }
  }
}

}  // namespace
}  // namespace elab
