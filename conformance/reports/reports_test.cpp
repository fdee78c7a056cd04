#include "conformance/reports/reports.hpp"

#include <gtest/gtest.h>

#include "conformance/reports/json.hpp"
#include "conformance/reports/merge.hpp"
#include "conformance/runner/fakes_test.hpp"

namespace elab::conformance {
namespace {

std::string const markup = "</pre><b a=\"'\">&amp;]]>\x1b\xff\xEF\xBF\xBF";

Entry entry(std::string const& section, Result result, bool is_listed = false) {
  return {{.name = "algol68/" + section + "/c.a68", .section = section}, {result}, is_listed, is_listed ? "why" : ""};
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

one: 2 of 3 passed, 1 failed (0 known), 0 skipped
two: 1 of 3 passed, 1 failed (1 known), 1 skipped
)");
}

TEST(Reports, OnlyANewFailureIsOneInJUnit) {
  std::string const xml = junit_report(two_runs());
  EXPECT_TRUE(has(xml, R"(<testsuites tests="6" failures="1" errors="0" skipped="2">)")) << xml;
  EXPECT_TRUE(has(xml, R"(name="algol68/3.2.2/c.a68"><failure type="crash")")) << xml;
  EXPECT_TRUE(has(xml, R"x(<skipped message="known failure (time-out): why"/>)x")) << xml;
}

TEST(Reports, TextStaysTextWhereverItComesFrom) {
  Entry const failure{{.name = markup,
                       .source = {.text = "program" + markup},
                       .description = markup,
                       .section = markup,
                       .input = markup,
                       .expect = {.outputs = {"expected" + markup}, .rule = markup}},
                      {Result::crash, markup, {.output = "actual" + markup}},
                      false,
                      markup};
  std::vector<SuiteRun> runs{{markup, {failure, failure}}};
  runs[0].entries[1].is_listed = true;
  std::string const escaped = R"(&lt;/pre&gt;&lt;b a=&quot;&#39;&quot;&gt;&amp;amp;]]&gt;\x1b\xff\xef\xbf\xbf)";
  for (std::string const& report : {html_report(runs), junit_report(runs)}) {
    for (char const* part : {"program", "expected", "actual"}) EXPECT_TRUE(has(report, part + escaped)) << part;
    for (char const* raw : {"<b a", "]]>", "\x1b", "\xff", "\xEF\xBF\xBF"}) EXPECT_FALSE(has(report, raw)) << raw;
  }
  EXPECT_FALSE(has(text_report(runs, Listing::every_case), "\x1b"));
  EXPECT_TRUE(runs_of_report({"r", json_report(runs)})
                  .at(0)
                  .entries.at(0)
                  .tried.source.text.starts_with("program</pre><b a=\"'\">&amp;]]>\x1b"));
}

TEST(Reports, ThoseOfTheFirstReleaseCanBeMerged) {
  std::vector<Source> const reports{{"old.json", R"({"format": 1, "implementation": "old", "summary": {}, "cases": [
    {"case": "algol68/1/c.a68", "language": "algol68", "section": "1", "description": "", "verdict": "defined",
     "result": "wrong-output", "detail": "", "known-failure": "why", "expected-outputs": ["a"], "output": "b"}]})"}};
  EXPECT_EQ(command_of_report(reports[0]), "conform");
  EXPECT_EQ(merged_runs(reports).at(0).summary().known_failures, 1);
  EXPECT_EQ(error_of([] {
              runs_of_report({"new.json", R"({"format": 2})"});
            }),
            "new.json: format 2 is unknown; the newest that this Elab reads is 1");
}

}  // namespace
}  // namespace elab::conformance
