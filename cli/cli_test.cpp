// The commands' exit statuses, outputs and errors, as a user meets them.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

TEST(CommandLine, RunGivesEachVerdictItsStatusAndKeepsTheOutput) {
  expect({
      {"elab run hello.a68", 0, {"hello"}},
      {"elab run --lang algol68 - <hello.a68", 0, {"hello"}},
      {"elab run illegal.a68", 1, {"illegal.a68:2:", "illegal [a68.", "RR ", "INT i = TRUE; SKIP\n", "^"}},
      {"elab run empty.a68", 1, {"empty.a68:1:1:", "is empty"}},
      {"elab run nil.a68", 3, {"kept", "nil.a68:2:", "undefined [", "RR 6.2.2"}},
      {"elab run --max-steps 100 loop.a68", 4, {"kept", "--max-steps"}},
      {"elab run --timeout 0.05 loop.a68", 4, {"kept", "--timeout"}},
      {"echo '(PROC p = INT: p + 1; p)' | elab run --lang algol68 --max-memory 32M -", 4, {"32 MiB"}},
      {"elab run --report r.json nil.a68; cat r.json",
       0,
       {R"("format": 1)", R"("verdict": "undefined")", R"("section": "6.2.2)", R"("file": "nil.a68")", R"("line": 2)"}},
  });
}

TEST(CommandLine, OutputThatCannotBeWrittenIsAnError) {
  expect({
      {"elab run hello.a68 >/dev/full", 2, {"cannot write standard output: No space left"}},
      {"set -o pipefail; elab run flood.a68 | true", 2, {"cannot write standard output: Broken pipe"}},
  });
}

TEST(CommandLine, CheckJudgesWithoutRunning) {
  expect({
      {"elab check loop.a68 nil.a68", 0, {"loop.a68: legal", "nil.a68: legal"}},
      {"elab check --format json hello.a68 illegal.a68", 1, {R"("verdict": "illegal")", R"("file": "illegal.a68")"}},
      {"elab check --format sarif illegal.a68", 1, {"2.1.0", R"("ruleId": "a68.)", R"("startLine": 2)"}},
      {"elab check bare.a68", 1, {"extension", "--profile a68g"}},
      {"elab check --profile a68g bare.a68 2>&1 >/dev/null | wc -c | grep -x 0", 0, {}},
      {"elab check --profile a68g --portable bare.a68", 0, {"warning [extension.", "RR 10.1.1", "bare.a68: legal"}},
  });
}

TEST(CommandLine, BadInputIsNamed) {
  expect({
      {"elab", 2, {"Usage"}},
      {"elab chek", 2, {"did you mean 'check'?"}},
      {"elab run", 2, {"FILE is required"}},
      {"elab run absent.a68", 2, {"cannot read absent.a68: No such file"}},
      {"elab run .", 2, {"Is a directory"}},
      {"elab run binary.a68", 2, {"binary file"}},
      {"elab run - <hello.a68", 2, {"--lang"}},
      {"elab run --timeout soon hello.a68", 2, {"--timeout: 'soon' is not"}},
      {"elab run --max-steps=-1 hello.a68", 2, {"--max-steps: '-1' is not"}},
      {"elab run --max-memory 9X hello.a68", 2, {"--max-memory: '9X' is not"}},
      {"elab run --allow-dir hello.a68 hello.a68", 2, {"Not a directory"}},
      {"elab run --report absent/r.json hello.a68", 2, {"cannot write absent/r.json"}},
      {"elab check --report hello.a68 nil.a68; cat hello.a68", 0, {"does not write over", "print"}},
      {"elab explain a68.empty-txt", 2, {"did you mean 'a68.empty-text'?"}},
      {"elab conform --impl absent", 2, {"unknown implementation", "a68g"}},
      {"elab conform --impl elab absent", 2, {"cannot read absent"}},
  });
}

TEST(CommandLine, AProfileFileIsReadStrictly) {
  auto const under = [](std::string const& profile, std::string const& file = "hello.a68") {
    return "printf '" + profile + "' >p.toml; elab run --profile p.toml " + file;
  };
  expect({
      {under(R"(format = 1\nbase = "a68g")", "bare.a68"), 0, {"1"}},
      {under(R"(format = 1\nalgol68.max-int = 32767)", "--lang algol68 - <<<'(print(whole(max int, 0)))'"),
       0,
       {"32767"}},
      {under(R"(base = "a68g")"), 2, {"'format' is missing"}},
      {under("format = 2"), 2, {"format 2 is unknown"}},
      {under("format ="), 2, {"p.toml:1: this is not TOML"}},
      {under(R"(format = 1\nbase = "x")"), 2, {"p.toml:2:", "a68g"}},
      {under(R"(format = 1\nfeatures = ["zzzzz"])"), 2, {"p.toml:2: unknown feature 'zzzzz'"}},
      {under(R"(format = 1\n[algol68]\nmaxint = 1)"), 2, {"p.toml:3:", "did you mean 'algol68.max-int'?"}},
      {under(R"(format = 1\nalgol68.extra-lengths = 4043)"), 2, {"p.toml:2:", "from 0 to 100"}},
      {under(R"(format = 1\nalgol68.max-int = "x")"), 2, {"must be an integer"}},
      {"elab run --profile absent hello.a68", 2, {"unknown profile 'absent'", "standard"}},
  });
}

TEST(CommandLine, DescribesItselfAndItsRules) {
  expect({
      {"elab --version", 0, {"elab 0."}},
      {"for c in '' run check rules explain conform; do elab $c --help | grep -q Example: || exit 1; done", 0, {}},
      {"elab rules", 0, {"a68.empty-text", "RR 10.1.1.g", "legality"}},
      {"elab rules --format json", 0, {R"("rule": "a68.)", R"("language": "algol68")", R"("kind": "undefined")"}},
      {"elab rules --features", 0, {"extension"}},
      {"elab explain a68.union-incestuous", 0, {"RR 4.7.1.f", "breaks", "example.a68:", "keeps"}},
  });
}

}  // namespace
}  // namespace elab::cli
