// What is sent to an implementation has no header, and keeps its meaning when its lines are folded.
#include "conformance/runner/presentation.hpp"

#include <gtest/gtest.h>

#include "conformance/cases/texts.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::conformance {
namespace {

TEST(Presentation, TakesOffAHeaderInAnyCommentMarks) {
  std::string const fenced = "---\nsection = '1'\nexpect.verdict = 'illegal'\n---";
  auto const sent = [](std::string const& text) {
    return presentation_of(case_of({"c.a68", text}, Language::algol68), {.file = "main.algol"}).files.at(0);
  };
  EXPECT_EQ(sent("#" + fenced + "# (p)").text, "\n\n\n (p)");
  EXPECT_EQ(sent("CO " + fenced + " CO\n(p)").text, "\n\n\n\n(p)");
  EXPECT_EQ(sent("# mine\n" + fenced + "\n#(p)").text, "# mine\n\n\n\n\n#(p)");
  EXPECT_EQ(sent("{" + fenced + "}").name, "main.algol");
}

std::pair<std::string, std::string> rule_and_output(Case const& tried, std::string const& text) {
  StringHost host(tried.input);
  Outcome const outcome = oracle::run({"p", text}, tried.language, {profile_of(tried), {.steps = 100'000}, host});
  return {outcome.verdict == Verdict::defined ? "" : outcome.findings.front().rule, host.output()};
}

TEST(Presentation, FoldingKeepsTheOutcomeOfEachCase) {
  constexpr std::size_t width = 48;
  std::size_t folded = 0;
  for (Case const& tried : read_cases({"conformance/suite"})) {
    if (tried.profile != "standard" || tried.expect.verdict == Verdict::limit) continue;
    Presentation const presentation = presentation_of(tried, {.line_width = width});
    if (presentation.files.empty() || presentation.keeps_lines) continue;
    ++folded;
    std::string const& text = presentation.files.front().text;
    for (std::string_view const line : split(text, "\n")) EXPECT_LE(line.size(), width) << tried.name;
    EXPECT_EQ(rule_and_output(tried, text), rule_and_output(tried, tried.source.text)) << text;
  }
  EXPECT_GT(folded, 1000U);
}

}  // namespace
}  // namespace elab::conformance
