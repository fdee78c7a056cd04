// What earns an implementation credit or blame, tried on stand-ins.
#include "conformance/runner/runner.hpp"

#include <gtest/gtest.h>

#include <csignal>
#include <fstream>
#include <thread>

#include "conformance/cases/texts.hpp"
#include "conformance/runner/fakes_test.hpp"
#include "conformance/runner/scratch_folder.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::conformance {
namespace {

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
           {is_illegal, "grep -q program {file} && echo syntax && exit 1; echo ok", "pass"},
           {is_illegal, "echo syntax; exit 1", "inconclusive"},
           {is_illegal, "echo syntax: internal error; exit 1", "crash"},
           {prints_hi, "echo out of bounds >&2; kill -ABRT $$", "run-time-error"},
           {prints_hi, "kill -ABRT $$", "crash"},
           {is_illegal, "exit 1", "crash"},
           {is_illegal, "true", "accepts-illegal"},
           {is_illegal, "exit 3", "accepts-illegal"},
           {is_illegal, finds, "pass", true},
           {is_illegal, "echo syntax; exit 1", "wrong-finding", true},
           {R"(expect = { verdict = "illegal", line = 8 })", finds, "wrong-finding", true},
           {is_undefined, "true", "inconclusive"},
           {is_undefined, "echo syntax; exit 1", "inconclusive"},
           {is_undefined, "kill -SEGV $$", "inconclusive"},
           {is_undefined, "true", "wrong-finding", true},
           {std::string("features = ['par']\n") + prints_hi, "true", "skipped"},
           {std::string("profile = 'a68g'\n") + prints_hi, "true", "skipped"},
       }) {
    Implementation implementation = fake(row.script);
    implementation.is_oracle = row.is_oracle;
    implementation.internal_error.texts = {"internal error"};
    if (contains(row.script, "ABRT")) implementation.run_time_error = {.texts = {"bounds"}, .signals = {SIGABRT}};
    EXPECT_EQ(name_of(try_case(case_with(row.metadata), implementation, {}).result), row.result) << row.script;
  }
}

TEST(Trial, OnlyAnOracleMustFindWhatOnlyTheProjectForbids) {
  auto const result_of_accepting = [](std::string const& rule, bool is_oracle) {
    return classify({.verdict = Verdict::illegal, .rule = rule}, {.end = Observation::End::accepted}, is_oracle).result;
  };
  EXPECT_EQ(result_of_accepting("elan.field-twice", false), Result::inconclusive);
  EXPECT_EQ(result_of_accepting("elan.field-twice", true), Result::accepts_illegal);
  EXPECT_EQ(result_of_accepting("elan.unknown-name", false), Result::accepts_illegal);
}

TEST(Trial, ACaseThatGivesUpIsNoPass) {
  Expectation const expect{.outputs = {"x", "inconclusive: no such channel"}};
  EXPECT_EQ(classify(expect, {.output = "x"}, false).result, Result::pass);
  Trial const given_up = classify(expect, {.output = "inconclusive: no such channel\n"}, false);
  EXPECT_EQ(given_up.result, Result::inconclusive);
  EXPECT_EQ(given_up.detail, "no such channel");
  EXPECT_EQ(classify(expect, {.output = "inconclusive: I say so"}, false).result, Result::wrong_output);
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

TEST(Runner, AKnownFailureIsOneOnlyWithItsResult) {
  auto const standing = [](char const* metadata, std::vector<Result> const& results) {
    Implementation implementation = fake("echo hi");
    implementation.known_failures["algol68/1/c.a68"] = {"why", results};
    SuiteRun const run = run_suite({case_with(metadata)}, implementation, {}, {});
    return std::pair(run.entries.at(0).standing(), run.summary().new_failures());
  };
  using Standing = std::pair<std::string_view, int>;
  EXPECT_EQ(standing(prints_hi, {}), Standing("surprise-pass", 0));
  EXPECT_EQ(standing(is_illegal, {}), Standing("known-failure", 0));
  EXPECT_EQ(standing(is_illegal, {Result::crash, Result::accepts_illegal}), Standing("known-failure", 0));
  EXPECT_EQ(standing(is_illegal, {Result::crash}), Standing("changed-failure", 1));
}

TEST(Trial, ARejectionCountsOnlyIfTheTwinIsAccepted) {
  ScratchFolder const folder;
  auto const trial = [&](std::string const& twin, std::string const& script) {
    (void)folder.write("twin.a68", case_with(prints_hi, twin).source.text);
    Case tried = case_with(std::string("twin = 'twin.a68'\n") + is_illegal, "(bad)");
    tried.source.name = folder.path() + "/c.a68";
    return try_case(tried, fake(script), {});
  };
  std::string const rejects = " {file} && echo syntax && exit 1; echo wrong";
  EXPECT_EQ(trial("(SKIP)", "grep -q bad" + rejects).result, Result::pass);
  EXPECT_EQ(trial("(SKIP)", "grep -q -e bad -e SKIP" + rejects).result, Result::inconclusive);
  EXPECT_EQ(trial("(SKIP)", "grep -q SKIP {file} && kill -SEGV $$; grep -q bad" + rejects).result,
            Result::inconclusive);
  EXPECT_EQ(trial("(SEMA s; SKIP)", "grep -q bad" + rejects).detail, "its legal twin is skipped: it needs semaphores");
}

TEST(Trial, KeepsTheMessageOfACrashAndLittleOfAFlood) {
  EXPECT_EQ(try_case(case_with(prints_hi), fake("echo heap is corrupt >&2; kill -ABRT $$"), {}).detail,
            "signal 6 (Aborted)\nheap is corrupt\n");
  EXPECT_LT(try_case(case_with(prints_hi), fake("yes"), {}).observed.output.size(), 5000U);
}

TEST(Trial, LinesMayBeFilledOutWhereStandOutIsNotCompressible) {
  Implementation implementation = fake("echo 'hi   '");
  implementation.lacks = {"compressible-stand-out-channel"};
  EXPECT_EQ(try_case(case_with(prints_hi), implementation, {}).result, Result::pass);
}

TEST(Trial, JudgesUnderTheImplementationsOwnProfile) {
  ScratchFolder const folder;
  Profile const own = Profile::load(
      folder.write("own.toml", "format = 1\nfeatures = ['downto']\n[algol68]\nmax-int = 32767\nflip = 'Y'"));
  auto const result = [&](std::string const& metadata, std::string const& program, std::string const& script) {
    Implementation implementation = fake(script);
    implementation.profile = own;
    return std::string(name_of(try_case(case_with(metadata, program), implementation, {}).result));
  };
  std::string const prints_t = "expect = { verdict = 'defined', output = 'T' }";
  EXPECT_EQ(result(prints_t, "(print(TRUE))", "echo Y"), "pass");
  EXPECT_EQ(result(prints_t, "(print(TRUE))", "echo F"), "wrong-output");
  EXPECT_EQ(result(prints_t, R"((INT i = 200 * 200; print("T")))", "exit 3"), "skipped");
  EXPECT_EQ(result("features = ['32-bit-int']\n" + prints_t, R"((print("T")))", "exit 3"), "skipped");
  std::string const counts_down = "(FOR i FROM 2 DOWNTO 1 DO print(whole(i, 0)) OD)";
  EXPECT_EQ(result(is_illegal, counts_down, "echo 21"), "inconclusive");
  EXPECT_EQ(result(is_illegal, counts_down, "echo 12"), "wrong-output");
}

TEST(Runner, AMissingImplementationIsOneError) {
  Implementation implementation = fake("");
  implementation.run = {"no-such-compiler"};
  EXPECT_EQ(error_of([&] {
              run_suite({case_with(prints_hi), case_with(prints_hi)}, implementation, {}, {2});
            }),
            "cannot start 'no-such-compiler': No such file or directory; is fake installed?");
}

TEST(Case, AFaultInTheMetadataIsPlaced) {
  EXPECT_EQ(error_of([] { case_with("expct = 1"); }), "1/c.a68:4: unknown key 'expct'; did you mean 'expect'?");
  EXPECT_EQ(error_of([] { case_with("expect = { verdict = 'defined' }"); }),
            "1/c.a68:4: a defined case must give 'output' or 'output-any-of'");
  EXPECT_TRUE(error_of([] { case_of({"c", "SKIP"}, Language::algol68); }).ends_with("this has none"));
}

TEST(Runner, CountsWhatIsNoticed) {
  Summary const summary = run_suite({case_with(is_undefined)}, fake("exit 3"), {}, {1}).summary();
  EXPECT_EQ(std::pair(summary.noticed, summary.not_noticed), std::pair(1, 0));
  EXPECT_EQ(summary.judged(), 0);
  EXPECT_EQ(run_suite({case_with(is_undefined)}, fake("kill -SEGV $$"), {}, {1}).summary().not_noticed, 1);
}

// The result of a program that is expected to print "L".
std::string result_of(std::string const& program, Implementation const& implementation) {
  Case tried = case_with("expect = { verdict = 'defined', output = 'L' }");
  tried.source.text = program;
  return std::string(name_of(run_suite({tried}, implementation, {}, {1}).entries.at(0).trial.result));
}

TEST(Runner, BlamesNoImplementationForItsOrder) {
  std::string const races = R"((CHAR c := "-"; INT sum = (c := "R"; 1) + (c := "L"; 2); print(c)))";
  EXPECT_EQ(result_of(races, fake("echo R")), "pass");
  EXPECT_EQ(result_of(races, fake("echo -")), "wrong-output");
  EXPECT_EQ(result_of(races, fake("exit 3")), "run-time-error");
  EXPECT_EQ(result_of(R"((INT i := 0; INT sum = (i := 1) + 1 % i; print("L")))", fake("exit 3")), "inconclusive");
  // Agreeing with Elab against the case is no excuse.
  EXPECT_EQ(result_of(R"((print("R")))", fake("echo R")), "wrong-output");
  Implementation oracle = fake("echo R");
  oracle.is_oracle = true;
  EXPECT_EQ(result_of(races, oracle), "wrong-output");
}

TEST(Implementation, GetsEachProgramInItsOwnStropping) {
  Implementation implementation = fake("grep -qi \"'begin'\" {file} && echo L");
  EXPECT_EQ(result_of("BEGIN SKIP END", implementation), "crash");
  implementation.stropping = "quote";
  EXPECT_EQ(result_of("BEGIN SKIP END", implementation), "pass");
  EXPECT_EQ(result_of("BEGIN SKIP FI", implementation), "skipped");
  Case const spelt = case_with(std::string("features = ['representation']\n") + prints_hi);
  EXPECT_EQ(try_case(spelt, implementation, {}).detail, "it is about its own spelling");
}

TEST(Implementation, TakesFromItsBaseWhatItDoesNotSay) {
  ScratchFolder const folder;
  (void)folder.write("base.toml", R"(format = 1
implementation = "base"
languages = ["algol68"]
run = ["sh", "{here}/run.sh", "{file}"]
lacks-sections = ["1"]
known-failures = [{ case = "a", why = "" }])");
  (void)folder.write("run.sh", "head -n 1 $1 | cut -c 1 | tr -d '\\n'; tail -c 1 $1");
  Implementation const derived = load_implementation(folder.write("derived.toml", R"(format = 1
implementation = "derived"
base = "base.toml"
lacks-sections = []
prologue = "h"
epilogue = "i"
known-failures = [{ case = "b", why = "" }])"));
  EXPECT_EQ(derived.known_failures.size(), 2U);
  EXPECT_EQ(try_case(case_with(prints_hi), derived, {}).observed.output, "hi");
  EXPECT_EQ(try_case(case_with(prints_hi), load_implementation(folder.path() + "/base.toml"), {}).detail,
            "it needs RR 1");

  std::string const loop = folder.write("loop.toml", "format = 1\nimplementation = 'x'\nbase = 'loop.toml'");
  EXPECT_EQ(error_of([&] { load_implementation(loop); }), loop + ":3: the chain of bases does not end");
}

TEST(Implementation, ThePrologueOfGa68PrintsAsTheReportDoes) {
  auto const output_of = [](std::string const& before, std::string const& after) {
    Profile profile = Profile::load("ga68");
    profile.set("algol68.stropping", "upper");
    StringHost host;
    std::string const program = R"((FOR width FROM -4 TO 4 DO FOR i FROM -100 BY 25 TO 100 DO
      print((whole(i, width), "|", whole(LENG i, width), "||", i > 0, new line)) OD OD))";
    return oracle::run({"p", before + program + after}, Language::algol68, {profile, {}, host}).verdict ==
                   Verdict::defined
               ? host.output()
               : "";
  };
  Implementation const ga68 = load_implementation("ga68");
  EXPECT_NE(output_of("", ""), "");
  EXPECT_EQ(output_of(ga68.prologue, ga68.epilogue), output_of("", ""));
}

}  // namespace
}  // namespace elab::conformance
