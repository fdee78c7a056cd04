#include "conformance/runner.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <thread>

#include "support/input_error.hpp"

namespace elab::conformance {
namespace {

constexpr char const* prints_hi = R"(expect = { verdict = "defined", output-any-of = ["hi", "ho"] })";
constexpr char const* is_illegal = R"(expect = { verdict = "illegal", rule = "r", line = 7 })";
constexpr char const* is_undefined = R"(expect = { verdict = "undefined" })";

Case case_with(std::string const& metadata) {
  return case_of({"1/c.a68", "{---\nsection = \"1\"\ninput = \"ho\"\n" + metadata + "\n---}\nprogram\n"},
                 Language::algol68);
}

Implementation fake(std::string const& script) {
  return {.name = "fake",
          .languages = {"algol68"},
          .lacks = {"par"},
          .run = {"sh", "-c", script},
          .rejection = {{1}, {"syntax"}},
          .run_time_error = {{3}}};
}

template <class Action>
std::string error_of(Action action) try {
  action();
  return "no error";
} catch (InputError const& error) {
  return error.what();
}

TEST(Trial, ClassifiesWhatAnImplementationDoes) {
  struct Row {
    std::string metadata;
    std::string script;
    std::string result;
    bool is_oracle = false;
  };
  std::string const finds = R"(echo '{"findings": [{"rule": "r", "line": 7}]}' >{report}; echo syntax; exit 1)";
  for (Row const& row : std::vector<Row>{
           {prints_hi, "echo hi", "pass"},
           {prints_hi, "cat", "pass"},
           {prints_hi, "grep -q program {file} && echo hi", "pass"},
           {prints_hi, "echo 'hi '", "wrong-output"},
           {prints_hi, "yes hi", "wrong-output"},
           {prints_hi, "echo syntax >&2; exit 1", "rejects-legal"},
           {prints_hi, "echo hi; exit 3", "run-time-error"},
           {prints_hi, "echo hi; kill -KILL $$", "crash"},
           {is_illegal, "echo syntax; exit 1", "pass"},
           {is_illegal, "exit 1", "crash"},
           {is_illegal, "true", "accepts-illegal"},
           {is_illegal, "exit 3", "accepts-illegal"},
           {is_illegal, finds, "pass", true},
           {is_illegal, "echo syntax; exit 1", "wrong-finding", true},
           {R"(expect = { verdict = "illegal", line = 8 })", finds, "wrong-finding", true},
           {is_undefined, "true", "pass"},
           {is_undefined, "echo syntax; exit 1", "rejects-legal"},
           {is_undefined, "true", "wrong-finding", true},
           {std::string("features = ['par']\n") + prints_hi, "true", "skipped"},
           {std::string("profile = 'a68g'\n") + prints_hi, "true", "skipped"},
       }) {
    Implementation implementation = fake(row.script);
    implementation.is_oracle = row.is_oracle;
    EXPECT_EQ(name_of(try_case(case_with(row.metadata), implementation, {}).result), row.result) << row.script;
  }
}

TEST(Trial, AHangIsATimeOut) {
  EXPECT_EQ(try_case(case_with(prints_hi), fake("sleep 60"), {.seconds = 0.05}).result, Result::time_out);
}

TEST(Process, LeavesNoDescendantRunning) {
  ProcessEnd const end = run_process({"sh", "-c", "sleep 60 & printf $!"}, ".", "/dev/null", {});
  ASSERT_FALSE(end.output.empty());
  auto const is_running = [&] {
    std::string field;
    std::ifstream status("/proc/" + end.output + "/stat");
    return status >> field >> field >> field && field != "Z";
  };
  for (int tries = 0; tries < 1000 && is_running(); ++tries) std::this_thread::sleep_for(std::chrono::milliseconds(10));
  EXPECT_FALSE(is_running());
}

TEST(Runner, CountsKnownFailuresAndSurprises) {
  Implementation implementation = fake("echo hi");
  implementation.known_failures["algol68/1/c.a68"] = "why";
  SuiteRun const run = run_suite({case_with(prints_hi), case_with(is_illegal)}, implementation, {}, 2);
  EXPECT_EQ(text_report(run, false),
            "pass (a surprise): algol68/1/c.a68 [RR 1]\naccepts-illegal (known): algol68/1/c.a68 [RR 1]\n\n"
            "fake: 1 of 2 passed, 1 failed (1 known), 0 skipped\n");
}

TEST(Runner, AMissingImplementationIsOneError) {
  Implementation implementation = fake("");
  implementation.run = {"no-such-compiler"};
  EXPECT_EQ(error_of([&] {
              run_suite({case_with(prints_hi), case_with(prints_hi)}, implementation, {}, 2);
            }),
            "cannot start 'no-such-compiler': No such file or directory; is fake installed?");
}

TEST(Case, AFaultInTheMetadataIsPlaced) {
  EXPECT_EQ(error_of([] { case_with("expct = 1"); }), "1/c.a68:4: unknown key 'expct'; did you mean 'expect'?");
  EXPECT_EQ(error_of([] { case_with("expect = { verdict = 'defined' }"); }),
            "1/c.a68:4: a defined case must give 'output' or 'output-any-of'");
  EXPECT_TRUE(error_of([] { case_of({"c", "SKIP"}, Language::algol68); }).ends_with("this has none"));
}

TEST(Suite, EachCaseIsDescribedAndEachIllegalOneHasALegalTwin) {
  for (Case const& tried : read_cases({"conformance/suite"})) {
    EXPECT_NE(tried.description, "") << tried.name;
    if (tried.expect.verdict != Verdict::illegal) continue;
    ASSERT_NE(tried.twin, "") << tried.name;
    std::string const twin = std::filesystem::path(tried.source.name).replace_filename(tried.twin);
    EXPECT_NE(read_cases({twin}).at(0).expect.verdict, Verdict::illegal) << tried.name;
  }
}

TEST(Suite, HasEachCaseThatIsAKnownFailure) {
  std::vector<Case> const cases = read_cases({"conformance/suite"});
  for (std::string const& name : shipped_implementations())
    for (auto const& failure : load_implementation(name).known_failures)
      EXPECT_EQ(std::ranges::count(cases, failure.first, &Case::name), 1) << failure.first;
}

}  // namespace
}  // namespace elab::conformance
