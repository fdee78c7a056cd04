// What the reports say of a run, in each format.
#include "conformance/reports/reports.hpp"

#include <gtest/gtest.h>

#include "conformance/reports/causes.hpp"
#include "conformance/reports/differences.hpp"
#include "conformance/reports/json.hpp"
#include "conformance/reports/known_update.hpp"
#include "conformance/reports/merge.hpp"
#include "conformance/runner/fakes_test.hpp"

namespace elab::conformance {
namespace {

std::string const markup = "</pre><b a=\"'\">&amp;]]>\x1b\xff\xEF\xBF\xBF";

Entry entry(std::string const& section, Result result, bool is_listed = false) {
  Entry entry{{.name = "algol68/" + section + "/c.a68", .section = section}, {result}};
  if (is_listed) entry.listed = {"why"};
  return entry;
}

Entry ended(Result result, std::string const& detail, std::vector<std::string> const& features = {}) {
  Entry ended = entry("3", result);
  ended.trial.detail = detail;
  ended.trial.features = features;
  return ended;
}

std::vector<SuiteRun> two_runs() {
  return {{"one", {entry("3.1.1.a", Result::pass), entry("3.2.2", Result::crash), entry("10.2.1", Result::pass, true)}},
          {"two",
           {entry("3.1.1.a", Result::pass), entry("3.2.2", Result::time_out, true), entry("10.2.1", Result::skipped)}}};
}

bool has(std::string const& text, std::string const& part) { return text.find(part) != std::string::npos; }

TEST(Reports, TheTextHasARateForEachChapterAndRun) {
  EXPECT_EQ(text_report(two_runs(), Listing::new_failures), R"(== one
crash: algol68/3.2.2/c.a68 [RR 3.2.2]
pass (a surprise): algol68/10.2.1/c.a68 [RR 10.2.1]

                                                              one              two
RR 3     Clauses                                        1/2   50%        1/2   50%
RR 10.2  The standard prelude                           1/1  100%                -
All                                                     2/3   66%        1/2   50%

one: 2 of 3 passed, 1 failed (0 known), 0 skipped
two: 1 of 2 passed, 1 failed (1 known), 1 skipped
)");
}

TEST(Reports, FailuresAreGroupedByMessageOrConstruct) {
  SuiteRun run;
  for (char const* const tag : {"x", "y"})
    run.entries.push_back(ended(Result::rejects_legal, std::string("p:1: no such tag '") + tag + "'\n2 errors found"));
  run.entries.push_back(ended(Result::rejects_legal, "p:1: bad bound\n2 errors found"));
  for (int i = 0; i < 3; ++i) {
    run.entries.push_back(ended(Result::wrong_output, "", {"bits", "print"}));
    for (int j = 0; j < 4; ++j) run.entries.push_back(ended(Result::pass, "", {"print"}));
  }
  run.entries.push_back(ended(Result::wrong_output, "", {"print"}));
  std::vector<std::pair<std::string, std::size_t>> found;
  for (Cause const& cause : causes_of(run)) found.emplace_back(cause.title, cause.failures.size());
  EXPECT_EQ(found, decltype(found)({{"wrong-output: each uses bits", 3}, {"rejects-legal: p:1: no such tag 'x'", 2}}));
}

TEST(Reports, AWrongOutputIsADiff) {
  EXPECT_EQ(diff_text("1\n2\n3\n4\n5\n6\n", "1\n2\n3\n4\nfive\n6\n7", 20),
            "@ 2 lines as expected\n  3\n  4\n- 5\n+ five\n  6\n+ 7\n");
  EXPECT_EQ(diff_text("a", "", 20), "- a\n");
}

TEST(Reports, AnUpdateOfKnownFailuresKeepsAllElse) {
  std::string const list = "known-failures = [X]\n";
  std::string const text = "a = '''\nknown-failures = 1\n'''\n";
  EXPECT_EQ(with_known_failures(text + "known-failures = [ # note\n{why = \"]\\\"\"}]\nb = 1", list),
            text + "# note\n" + list + "b = 1\n");
  EXPECT_EQ(with_known_failures("a = 1\n[limit]\nb = 2\n[[known-failures]]\ncase = 'c'\n[rejection]\n", list),
            "a = 1\n" + list + "[limit]\nb = 2\n[rejection]\n");
}

TEST(Reports, OnlyANewFailureIsOneInJUnit) {
  std::string const xml = junit_report(two_runs());
  EXPECT_TRUE(has(xml, R"(<testsuites tests="6" failures="1" errors="0" skipped="2" time="0.000">)")) << xml;
  EXPECT_TRUE(has(xml, R"(<testcase classname="RR 3_1_1_a" file=)")) << xml;
  EXPECT_TRUE(has(xml, R"(name="algol68/3.2.2/c.a68"><failure type="crash")")) << xml;
  EXPECT_TRUE(has(xml, R"x(<skipped message="known failure (time-out): why"/>)x")) << xml;
}

TEST(Reports, TextStaysTextWhereverItComesFrom) {
  Entry const failure{{.name = markup,
                       .source = {.name = markup},
                       .description = markup,
                       .section = markup,
                       .input = markup,
                       .expect = {.outputs = {"expected" + markup}, .rule = markup}},
                      {Result::crash, markup, {.output = "actual" + markup}, "program" + markup, 1, {markup}}};
  std::vector<SuiteRun> runs{
      {.implementation = markup, .entries = {failure, failure}, .version = markup, .paths = {markup}}};
  runs[0].entries[1].listed = {markup};
  std::string const escaped = R"(&lt;/pre&gt;&lt;b a=&quot;&#39;&quot;&gt;&amp;amp;]]&gt;\x1b\xff\xef\xbf\xbf)";
  for (std::string const& report : {html_report(runs), junit_report(runs)}) {
    for (char const* part : {"program", "expected", "actual"}) EXPECT_TRUE(has(report, part + escaped)) << part;
    for (char const* raw : {"<b a", "]]>", "\x1b", "\xff", "\xEF\xBF\xBF"}) EXPECT_FALSE(has(report, raw)) << raw;
  }
  EXPECT_FALSE(has(text_report(runs, Listing::every_case), "\x1b"));
  EXPECT_TRUE(runs_of_report({"r", json_report(runs)})
                  .at(0)
                  .entries.at(0)
                  .trial.program.starts_with("program</pre><b a=\"'\">&amp;]]>\x1b"));
}

TEST(Reports, ThoseOfTheFirstReleaseCanBeMerged) {
  std::vector<Source> const reports{{"old.json", R"({"format": 1, "implementation": "old", "summary": {}, "cases": [
    {"case": "algol68/1/c.a68", "language": "algol68", "section": "1", "description": "", "verdict": "defined",
     "result": "wrong-output", "detail": "", "known-failure": "why", "expected-outputs": ["a"], "output": "b"},
    {"case": "algol68/1/d.a68", "language": "algol68", "section": "1", "description": "", "verdict": "undefined",
     "result": "pass", "detail": "not noticed"}]})"}};
  EXPECT_EQ(command_of_report(reports[0]), "conform");
  EXPECT_EQ(merged_runs(reports).at(0).summary().known_failures, 1);
  EXPECT_EQ(merged_runs(reports).at(0).summary().not_noticed, 1);
  EXPECT_EQ(merged_runs(reports).at(0).summary().passed, 0);
  EXPECT_EQ(error_of([] {
              runs_of_report({"new.json", R"({"format": 2})"});
            }),
            "new.json: format 2 is unknown; the newest that this Elab reads is 1");
}

}  // namespace
}  // namespace elab::conformance
