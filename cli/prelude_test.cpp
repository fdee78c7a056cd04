// The standard environment, its hints and a68g's library, from the command line.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

std::string piped(std::string const& program, std::string const& command) {
  return "echo '" + program + "' | elab " + command + " --lang algol68 -";
}

TEST(PreludeCommand, PrintsWhatTheFormsOfAProfileExpandTo) {
  expect({
      {"elab prelude", 0, {"standard-prelude", "LONG INT long max int", "OP OVER = (INT a, b) INT", "SKIP;", "stop:"}},
      {"elab prelude | grep XOR", 1, {}},
      {"elab prelude --profile a68g --section 10.1.2", 0, {"feature exclusive-or", "OP XOR"}},
      {"elab prelude --section 10.2.4 | wc -l | grep -x 6", 0, {}},
      {"elab prelude --section 11", 2, {"section '11'", "10.2.3.12"}},
  });
}

TEST(Operations, LongIntegersAreExactAcrossTheEdgeOfAWord) {
  std::string const program =
      "BEGIN LONG INT m = LENG max int, one = LONG 1, two = LONG 2; LONG INT low = -m - one;"
      "[] LONG INT all = (m + one, low - one, m * two, low OVER -one, -m OVER two, -m MOD two, low MOD two);"
      "FOR i TO UPB all DO print((whole(all[i], 0), blank)) OD END";
  expect({{piped(program, "run"),
           0,
           {"9223372036854775808 -9223372036854775809 18446744073709551614 9223372036854775808 "
            "-4611686018427387903 1 0 "}},
          {piped("BEGIN print(max int * 2) END", "run --profile narrow"), 3, {"a68.integer-overflow"}}});
}

TEST(Hints, AnUnknownIndicatorSuggestsTheNearestOfItsKind) {
  expect({
      {piped("BEGIN INT counter = 1; print(countr) END", "check"), 1, {"did you mean 'counter'?"}},
      {piped("BEGIN print(long max itn) END", "check"), 1, {"did you mean 'longmaxint'?"}},
      {piped("BEGIN MODE POINT = INT; PIONT p; SKIP END", "check"), 1, {"did you mean 'POINT'?"}},
      {piped("BEGIN REF STIRNG s; SKIP END", "check"), 1, {"did you mean 'STRING'?"}},
      {piped("BEGIN print(ENTEIR 2.0) END", "check"), 1, {"did you mean 'ENTIER'?"}},
      {piped("BEGIN print(7 OVRE 2) END", "check"), 1, {"did you mean 'OVER'?"}},
      {piped("BEGIN STRUCT (INT width, height) s; hieght OF s END", "check"), 1, {"did you mean 'height'?"}},
      {piped("BEGIN (INT counter = 1; SKIP); print(countr) END", "check") + " 2>&1 | grep \"'counter'\"", 1, {}},
  });
}

TEST(Hints, AnExtensionIsNamedWhereItIsLackingAndWhereItIsUsed) {
  std::string const program = "BEGIN LONG INT a = 1; print((2.0 ** 0.5, TRUE XOR FALSE, log(2))) END";
  std::vector<std::string> const names{"`lengthening`", "`real-exponents`", "`exclusive-or`", "`real-functions`"};
  expect({{piped(program, "check"), 1, names}, {piped(program, "check --profile a68g --portable"), 0, names}});
}

TEST(Library, TheWordsAfterTwoHyphensAreTheProgramsArguments) {
  std::string const write = R"(echo 'FOR i FROM 3 TO argc DO print((argv(i), "|")) OD' >p.a68; )";
  expect({{write + "elab run --profile a68g p.a68 -- one --seed '[a,b]' '' -- -", 0, {"--|one|--seed|[a,b]||--|-|"}},
          {"elab run --profile a68g p.a68 -- | wc -c | grep -x 0", 0, {}},
          {"elab run --profile a68g -- p.a68 one", 0, {"--|one|"}},
          {"elab explore --profile a68g p.a68 -- one", 0, {"--|one|"}},
          {"elab run --profile a68g p.a68 one", 2, {"one"}},
          {"elab check --profile a68g p.a68 -- one", 2, {"one"}}});
}

TEST(Library, AScriptsFirstLineIsPassedOverAndKept) {
  expect({{R"(printf '#!/usr/bin/a68g\nBEGIN print("ran") END' >s.a68; elab run --profile a68g s.a68)", 0, {"ran"}},
          {"elab fmt --profile a68g s.a68", 0, {"#!/usr/bin/a68g\nBEGIN"}},
          {"elab check s.a68", 1, {"a68.unclosed-pragment"}}});
}

// Left alone, each of these would take minutes or more.
TEST(Library, TheLimitOnTimeHoldsWithinARoutine) {
  std::string const run = "run --profile a68g --timeout 0.3";
  expect(
      {{piped("PR precision 200000 PR print(long long gamma(LONG LONG 0.3) > 0)", run), 4, {"limit.time"}},
       {piped(R"x(print(grep in string("(a*)*(a*)*(a*)*\1\2\3b", 2000 * "a", NIL, NIL)))x", run), 4, {"limit.time"}}});
}

TEST(Library, ATimedRoutineYieldsWhatItDoesUntimed) {
  std::string const run = "run --profile a68g --timeout 50";
  expect({{piped("PR precision 4000 PR print(fixed(long long sqrt(2) * long long cbrt(-8), 0, 6))", run),
           0,
           {"-2.828427"}},
          {piped(R"(INT a, z; grep in string("b{2}", "abbc", a, z); print(whole(10 * a + z, 0)))", run), 0, {"23"}},
          {piped("STRING s = float(1.5, 1000000, 999990, 2); print((s[: 8], s[UPB s - 3 :]))", run),
           0,
           {"+15000.00e-4"}}});
}

TEST(Library, ARunCanBeRepeatedAndReachesNoOutsideWorld) {
  std::string const run = "run --profile a68g";
  expect({
      {piped("REAL a = clock; sleep(60); print(fixed(clock - a, 0, 3))", run), 0, {"60.001"}},
      {piped("BEGIN print(whole(utc time[1], 0)) END", run), 0, {"2000"}},
      {piped("BEGIN print(fork) END", run), 4, {"`fork` needs other processes"}},
      {piped("BEGIN print(evaluate(\"(INT: 1)\")) END", run), 4, {"does not evaluate a routine-text"}},
      {piped("BEGIN print(evaluate(\"1 OVER 0\")) END", run), 3, {":1:13:", "divided by zero"}},
      {piped("PR precision 2000000 PR SKIP", run), 4, {"no more than 1000000 digits"}},
      {piped("BEGIN print(gamma inc(1e30, 1e30)) END", run + " --max-steps 1000"), 4, {"--max-steps"}},
  });
}

}  // namespace
}  // namespace elab::cli
