#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

std::string given(std::string const& program, std::string const& command) {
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
  expect({{given(program, "run"),
           0,
           {"9223372036854775808 -9223372036854775809 18446744073709551614 9223372036854775808 "
            "-4611686018427387903 1 0 "}},
          {given("BEGIN print(max int * 2) END", "run --profile narrow"), 3, {"a68.integer-overflow"}}});
}

TEST(Hints, AnUnknownIndicatorSuggestsTheNearestOfItsKind) {
  expect({
      {given("BEGIN INT counter = 1; print(countr) END", "check"), 1, {"did you mean 'counter'?"}},
      {given("BEGIN print(long max itn) END", "check"), 1, {"did you mean 'longmaxint'?"}},
      {given("BEGIN MODE POINT = INT; PIONT p; SKIP END", "check"), 1, {"did you mean 'POINT'?"}},
      {given("BEGIN REF STIRNG s; SKIP END", "check"), 1, {"did you mean 'STRING'?"}},
      {given("BEGIN print(ENTEIR 2.0) END", "check"), 1, {"did you mean 'ENTIER'?"}},
      {given("BEGIN print(7 OVRE 2) END", "check"), 1, {"did you mean 'OVER'?"}},
      {given("BEGIN STRUCT (INT width, height) s; hieght OF s END", "check"), 1, {"did you mean 'height'?"}},
      {given("BEGIN (INT counter = 1; SKIP); print(countr) END", "check") + " 2>&1 | grep \"'counter'\"", 1, {}},
  });
}

TEST(Hints, AnExtensionIsNamedWhereItIsLackingAndWhereItIsUsed) {
  std::string const program = "BEGIN LONG INT a = 1; print((2.0 ** 0.5, TRUE XOR FALSE, log(2))) END";
  std::vector<std::string> const names{"'lengthening'", "'real-exponents'", "'exclusive-or'", "'real-functions'"};
  expect({{given(program, "check"), 1, names}, {given(program, "check --profile a68g --portable"), 0, names}});
}

TEST(Library, ARunCanBeRepeatedAndReachesNoOutsideWorld) {
  std::string const run = "run --profile a68g";
  expect({
      {given("REAL a = clock; sleep(60); print(fixed(clock - a, 0, 3))", run), 0, {"60.001"}},
      {given("BEGIN print(whole(utc time[1], 0)) END", run), 0, {"2000"}},
      {given("BEGIN print(fork) END", run), 4, {"`fork` needs other processes"}},
      {given("BEGIN print(evaluate(\"(INT: 1)\")) END", run), 4, {"does not evaluate a routine-text"}},
      {given("BEGIN print(evaluate(\"1 OVER 0\")) END", run), 3, {":1:13:", "divided by zero"}},
      {given("PR precision 2000000 PR SKIP", run), 4, {"no more than 1000000 digits"}},
      {given("BEGIN print(gamma inc(1e30, 1e30)) END", run + " --max-steps 1000"), 4, {"--max-steps"}},
  });
}

}  // namespace
}  // namespace elab::cli
