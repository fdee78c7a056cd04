// What no conformance case can show of ALGOL 68's transput: the host, its folder, and the profile's sizes.
#include <gtest/gtest.h>

#include <array>
#include <cstdlib>
#include <filesystem>

#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

namespace fs = std::filesystem;

// The output, and then the rule of any finding in brackets.
std::string result_with(std::string const& series, StringHost& host, std::string const& profile_name = "standard") {
  Profile const profile = Profile::load(profile_name);
  Limits const limits{.steps = 10'000'000, .memory = std::size_t{32} << 20};
  Outcome const outcome = oracle::run({"test.a68", "(" + series + ")"}, Language::algol68, {profile, limits, host});
  return host.output() + (outcome.findings.empty() ? "" : "[" + outcome.findings.front().rule + "]");
}

class Transput : public testing::Test {
 protected:
  static fs::path new_scratch() {
    std::string path = testing::TempDir() + "elab-XXXXXX";
    return ::mkdtemp(path.data());
  }
  void SetUp() override { fs::create_directory(folder); }
  void TearDown() override { fs::remove_all(scratch); }

  std::string in_folder(std::string const& series, std::string const& profile = "standard") {
    StringHost host("", folder);
    return result_with("FILE f; STRING s; " + series, host, profile);
  }
  std::string with_profile(std::string const& settings, std::string const& series) {
    write_file(scratch / "profile.toml", "format = 1\n[algol68]\n" + settings);
    StringHost host;
    return result_with(series, host, scratch / "profile.toml");
  }
  std::string stored(std::string const& name) { return read_source(folder / name).text; }

  fs::path scratch = new_scratch();
  fs::path folder = scratch / "allowed";
};

TEST_F(Transput, StoresBooksForLaterRuns) {
  EXPECT_EQ(in_folder(R"(establish(f, "b", stand out channel, 9, 9, 99);
                         put(f, ("one", newline, newline, newpage, "two", newpage, "three")); close(f))"),
            "");
  EXPECT_EQ(stored("b"), "one\n\n\ftwo\n\fthree");
  EXPECT_EQ(in_folder(R"(open(f, "b", stand back channel); get(f, newpage); get(f, s); print(s);
                         set(f, 3, 1, 6); put(f, "!"); close(f))"),
            "two");
  EXPECT_EQ(stored("b"), "one\n\n\ftwo\n\fthree!");
}

TEST_F(Transput, StoresBinaryThatIsReadBack) {
  in_folder(R"(establish(f, "b", stand out channel, 9, 9, 9); put bin(f, (pi, REPR 10)))");
  EXPECT_EQ(in_folder(R"(REAL x; CHAR c; open(f, "b", stand in channel); get bin(f, (x, c));
                         print((x = pi, c = REPR 10)))"),
            "TT");
}

TEST_F(Transput, ReadsAFileAsStandardInputIsRead) {
  write_file(folder / "b", "\xEF\xBB\xBFone\r\ntwo\r\n");
  EXPECT_EQ(in_folder(R"(open(f, "b", stand in channel); TO 2 DO get(f, (s, newline)); print(s + "|") OD)"),
            "one|two|");
  EXPECT_EQ(fs::file_size(folder / "b"), 13U);
}

TEST_F(Transput, KeepsWhatWasWrittenBeforeAnUndefinedStep) {
  EXPECT_EQ(in_folder(R"(establish(f, "b", stand out channel, 1, 1, 4); put(f, "keptlost"))"), "[a68.transput-at-end]");
  EXPECT_EQ(stored("b"), "kept\n\f");
}

TEST_F(Transput, RenamesAndScratchesFiles) {
  write_file(folder / "old", "text");
  in_folder(R"(open(f, "old", stand back channel); reidf(f, "new"); close(f))");
  EXPECT_FALSE(fs::exists(folder / "old"));
  EXPECT_EQ(stored("new"), "text");
  in_folder(R"(open(f, "new", stand in channel); scratch(f))");
  EXPECT_TRUE(fs::is_empty(folder));
}

TEST_F(Transput, LeavesAFileThatIsOpenedForOutputButNotWritten) {
  write_file(folder / "b", "text");
  EXPECT_EQ(in_folder(R"(open(f, "b", stand out channel); close(f))", "a68g"), "");
  EXPECT_EQ(stored("b"), "text");
}

TEST_F(Transput, CannotLeaveTheFolder) {
  write_file(scratch / "outside", "kept");
  fs::create_symlink(scratch / "outside", folder / "link");
  for (std::string const idf : {"\"../outside\"", "\"link\""}) {
    EXPECT_EQ(in_folder("open(f, " + idf + ", stand in channel)"), "[limit.folder]");
    EXPECT_EQ(in_folder("establish(f, " + idf + ", stand out channel, 1, 1, 1)"), "[limit.folder]");
    EXPECT_EQ(in_folder("create(f, stand back channel); reidf(f, " + idf + ")"), "[limit.folder]");
  }
  EXPECT_EQ(stored("../outside"), "kept");
}

TEST_F(Transput, ReachesNoFileWithoutAFolder) {
  std::string const idf = '"' + (folder / "b").string() + '"';
  StringHost host;
  EXPECT_EQ(result_with("FILE f; establish(f, " + idf + ", stand out channel, 1, 1, 1); close(f)", host), "");
  EXPECT_TRUE(fs::is_empty(folder));
  write_file(folder / "b", "text");
  EXPECT_EQ(result_with("FILE f; open(f, " + idf + ", stand in channel)", host), "[a68.no-such-book]");
}

TEST_F(Transput, TakesTheSizeOfStandOutFromTheProfile) {
  EXPECT_EQ(with_profile("line-length = 3\npage-length = 2\n", R"(print("abcdefgh"))"), "abc\ndef\n\fgh");
  EXPECT_EQ(with_profile("line-length = 3\n", R"(printf($"abcd"$); printf(1))"), "abc[a68.put-at-end]");
  EXPECT_THROW(with_profile("line-length = -1\n", "SKIP"), InputError);
}

TEST(Devices, ReadOnlyTheInputThatIsNeeded) {
  StringHost host(std::string(1'000'000, '\n'));
  EXPECT_EQ(result_with("read((newline, newline))", host), "");
  std::array<char, 1> rest{};
  EXPECT_EQ(host.read(rest), 1U);
}

TEST(Devices, HoldOnlyTheEndOfALongLine) {
  std::string const series = R"(TO 2500 DO print(1000 * "x") OD; TO places DO print(backspace) OD; print("y"))";
  StringHost near;
  EXPECT_TRUE(result_with("INT places = 2; " + series, near).ends_with("xyx"));
  StringHost far;
  EXPECT_TRUE(result_with("INT places = 2000000; " + series, far).ends_with("xx[limit.transput]"));
}

TEST(Devices, SendAPromptAndCannotTakeItBack) {
  StringHost host("a\n");
  EXPECT_EQ(result_with(R"(print("? "); read(LOC CHAR); print((backspace, "x")))", host), "? [limit.transput]");
}

TEST(Devices, KeepStandErrorApart) {
  StringHost host;
  EXPECT_EQ(result_with(R"(put(stand error, "error"); print("out"))", host, "a68g"), "out");
  EXPECT_EQ(host.errors(), "error");
}

TEST(Books, CountAgainstTheLimitOnMemoryUntilScratched) {
  std::string const filling =
      "STRING s = 1000 * \"y\"; FILE f; TO 100 DO create(f, stand back channel); TO 1000 DO put(f, s) OD";
  StringHost host;
  EXPECT_EQ(result_with(filling + " OD", host), "[limit.memory]");
  EXPECT_EQ(result_with(filling + "; scratch(f) OD", host), "");
}

}  // namespace
}  // namespace elab
