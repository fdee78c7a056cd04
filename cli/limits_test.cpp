// docs/limits.md for ALGOL 68: what is large works, and what has no end stops at a limit that is named.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

// A line that runs the program that a line of the shell writes, under a cap on address space if `cap` is not empty.
std::string run(std::string const& writer, std::string const& options = "", std::string const& cap = "") {
  return "{ " + writer + "; } > p.a68; " + (cap.empty() ? "" : "ulimit -v " + cap + "; ") + "elab run " + options +
         " p.a68";
}

std::string text(std::string const& program) { return "echo '" + program + "'"; }

// Writes `part` for each number from 1 to `count`, with & for the number.
std::string repeated(std::string const& before, std::string const& part, int count, std::string const& after) {
  return text(before) + "; seq " + std::to_string(count) + " | sed 's/.*/" + part + "/'; " + text(after);
}

// Declares M1 to M`count`, with each @ in `declarer` for the mode before.
std::string modes(std::string const& first, std::string const& declarer, int count, std::string const& rest) {
  return text("(MODE M0 = " + first + ";") + "; d='" + declarer + "'; for ((i = 0; i < " + std::to_string(count) +
         "; i++)); do echo \"MODE M$((i + 1)) = ${d//@/M$i};\"; done; " + text(rest + ")");
}

std::string const link = "MODE L = STRUCT (INT v, REF L next); REF L l := NIL;";

TEST(Scale, LargeTextsAreElaborated) {
  expect({{run("printf '(%.0s' {1..500}; echo 'print(7)'; printf ')%.0s' {1..500}"), 0, {"+7"}},
          {run(repeated("(INT a = 1; print(0", "+ a", 20'000, "))")), 0, {"+20000"}},
          {run(repeated("IF FALSE THEN SKIP", "ELIF & = 2000 THEN print(&)", 2'000, "FI")), 0, {"+2000"}},
          {run("printf '(print(0.'; head -c 1000000 /dev/zero | tr '\\0' 1; echo '))'"), 0, {"+1.11111"}},
          {run(repeated("(", "INT a& := &;", 50'000, "print(a50000))")), 0, {"+50000"}}});
}

TEST(Scale, LargeModesAreResolved) {
  expect(
      {{run(modes("UNION (INT, REF STRUCT (M99 a, b))", "UNION (@, @)", 99, "M99 u := 7; (u | (INT i): print(i))")),
        0,
        {"+7"}},
       {run(modes("PROC (INT) INT", "PROC (@, @) @", 99, "M99 p; REF M99 r = p; print(r :=: p)")), 0, {"T"}},
       // The modes on this cycle differ only in how far they are from M0.
       {run(modes("STRUCT (CHAR v, REF M9999 n)", "STRUCT (INT v, REF @ n)", 9'999, "REF M9998 r = LOC M9999; SKIP")),
        1,
        {"a68.source-mode"}}});
}

TEST(Scale, DepthAndGarbageNeedNoOption) {
  expect(
      {{run(text("(PROC d = (INT n) INT: (n = 0 | 0 | 1 + d(n - 1)); print(d(1000000)))")), 0, {"+1000000"}},
       // Each list fits only if the one before it is freed.
       {run(text("(" + link + "TO 3 DO l := NIL; FOR i TO 1000000 DO l := HEAP L := (i, l) OD OD; print(v OF l))"),
            "--max-memory 160M"),
        0,
        {"+1000000"}},
       {run(text("(" + link + "TO 1000000 DO HEAP L a, b; a := (1, b); b := (2, a) OD; print(7))"), "--max-memory 4M"),
        0,
        {"+7"}}});
}

TEST(Limits, NestingEndsWithNoVerdict) {
  expect({{run("head -c 1000000 /dev/zero | tr '\\0' '('"), 4, {"limit.nesting", "10000 deep"}},
          {run(repeated("(print(", "-", 20'000, "1))")), 4, {"limit.nesting"}},
          {run(repeated("(", "REF", 20'000, "INT r; SKIP)")), 4, {"limit.nesting"}},
          {run(repeated("([1", ", 1", 70'000, "] INT r; SKIP)")), 4, {"limit.dimensions"}}});
}

TEST(Limits, NestingCanBeRaisedAndLowered) {
  std::string const deep = repeated("(print(", "-", 20'000, "7))");
  // Each formula is an operand of the next, so their operators add up.
  std::string const formulas =
      "printf '(%.0s' {1..5}; echo 0; for i in {1..5}; do printf '+ 1%.0s' {1..200}; echo ')'; done";
  expect({{run(deep, "--max-nesting 30000"), 0, {"+7"}},
          {run(formulas, "--max-nesting 30"), 4, {"more than 30 deep", "--max-nesting"}},
          {run(formulas, "--max-nesting 40"), 0, {}},
          {"echo 'put((((((1))))))' > p.e; elab check --max-nesting 3 p.e", 4, {"limit.nesting"}},
          {"echo 'print (((((1)))))' > p.aln; elab fmt --max-nesting 3 p.aln", 4, {"limit.nesting"}},
          {"elab run --max-nesting 0 hello.a68", 2, {"--max-nesting", "from 1 to"}}});
}

TEST(Limits, CheckingHasThemToo) {
  std::string const report = " --report r.json; s=$?; cat r.json; exit $s";
  expect({{"yes '# a comment #' | head -n 400000 > p.a68; echo '(SKIP)' >> p.a68; elab check p.a68", 0, {"legal"}},
          {"elab run p.a68 --max-memory 64M" + report, 4, {"larger than 4 MiB", "--max-memory", "\"limit.source\""}},
          {"yes | elab check --lang elan - --max-memory 64M" + report, 4, {"--max-memory", "\"limit.source\""}},
          {run(repeated("(", "SKIP;", 70'000, "SKIP)"), "--max-memory 64M"), 4, {"131072 symbols", "--max-memory"}},
          {"elab check p.a68 --timeout 0.000001" + report, 4, {"checking took", "--timeout", "\"limit.time\""}},
          {"yes 'put(1);' | head -n 99 > p.e; elab graph --timeout 0.000001 p.e", 4, {"limit.time"}},
          {"yes 'print 1;' | head -n 99 > p.aln; elab run --timeout 0.000001 p.aln", 4, {"limit.time"}}});
}

TEST(Limits, MemoryKeepsTheOutputAndTheReport) {
  std::vector<Use> uses;
  for (std::string const& endless : std::vector<std::string>{
           "[1000000000000000] INT a; SKIP", "[100000][100000][100000] INT a; SKIP",
           R"(STRING s := "ab"; DO s +:= s OD)", "PROC p = INT: 1 + p; p", "PROC p = VOID: PAR (p, p); p",
           "MODE M = [UPB LOC M] INT; LOC M", link + "DO l := HEAP L := (1, l) OD"})
    uses.push_back({run(text(R"((print("kept"); )" + endless + ")"), "--max-memory 16M --report r.json") +
                        "; s=$?; cat r.json; exit $s",
                    4,
                    {"kept", "--max-memory", "\"limit.memory\""}});
  uses.push_back({run(modes("INT", "STRUCT (@ a, b)", 99, R"(print("kept"); LOC M99)")), 4, {"kept", "--max-memory"}});
  expect(uses);
}

TEST(Limits, OutputStopsAtTheByte) {
  expect({{"elab run --max-output 1K flood.a68 > out; s=$?; wc -c < out; exit $s", 4, {"--max-output", "\n1024\n"}},
          {run(text(R"((print(1024 * "a")))"), "--max-output 1K"), 0, {}},
          {run(text(R"((print(1025 * "a")))"), "--max-output 1K"), 4, {"limit.output"}},
          {run(text(R"(DO print("no line end") OD)")) + " | head -c 2; exit ${PIPESTATUS[0]}", 2, {"Broken pipe"}}});
}

// AddressSanitizer needs more address space than any cap leaves.
#ifndef ELAB_SANITIZE
TEST(Limits, ACapOnAddressSpaceIsNamed) {
  expect(
      {{run(text("(PROC p = INT: 1 + p; p)"), "", "400000"), 4, {"ulimit -v"}},
       {run(text(R"((STRING s := "ab"; DO s +:= s OD))"), "", "400000"), 4, {"ulimit -v"}},
       {run(repeated("(SEMA s = LEVEL 0; PAR (", "DOWN s,", 100, "TO 100 DO UP s OD); print(7))"), "", "3000000"),
        0,
        {"+7"}},
       {run(repeated("(SEMA s = LEVEL 0; PAR (", "DOWN s,", 100, "print(0") + "; " + repeated("", "+ 1", 90'000, ")))"),
            "", "3000000"),
        4,
        {"ulimit -v"}},
       {run(repeated("(print(", "-", 9'000, "1))"), "", "100000"), 4, {"limit.nesting", "ulimit -v"}},
       {run(modes("INT", "STRUCT (@ a, b)", 19, "PROC p = VOID: (M19 a; (M19 b; (M19 c; (M19 d; p)))); p"), "",
            "400000"),
        4,
        {"ulimit -v"}}});
}
#endif

}  // namespace
}  // namespace elab::cli
