// What the commands do with Elan programs.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

// A line that makes p.e and goes on with `then`.
std::string with(std::string const& program, std::string const& then) {
  return "cat >p.e <<'END'\n" + program + "\nEND\n" + then;
}

TEST(Elan, TakesRelaxedInputOnlyOnRequest) {
  expect({{with("main: p; put (2). PROC p: put (1) END PROC", "elab run p.e"), 1, {"--relaxed"}},
          {"elab run --relaxed p.e", 0, {"1          2"}},
          {"elab fmt --relaxed p.e >strict.e; elab run strict.e; cat strict.e",
           0,
           {"1          2", "PROC p:\n  put (1)\nENDPROC;\n\nmain:\n  p;\n  put (2).\n"}}});
}

TEST(Elan, DrawsRefinementsEvenIfTheyMakeACycle) {
  expect({{with("a: b. b: c. c: b.", "elab graph p.e"), 1, {"[label=\"b\"]", "0->1", "1->2", "2->1", "b -> c -> b"}}});
}

TEST(Elan, DrawsWhichRoutinesAreCalledAndPassed) {
  expect({{with("PROC f (INT n): again. again: f (n); g (PROC h) ENDPROC; PROC g (PROC p): p ENDPROC; PROC h: ENDPROC;"
                "main: f (1).",
                "elab graph p.e | tr -d ' '"),
           0,
           {"0[label=\"PROCf(INT)\"]", "0->4;", "3->0[label=\"calls\"]", "4->0[label=\"calls\"]",
            "4->2[label=\"passes\"]", "4->1[label=\"calls\"]"}}});
}

TEST(Elan, MergesOperandsAndParameters) {
  std::string const next = ". next: n INCR 1; n.";
  expect({{with("main: INT VAR n :: 0; put (text (next - next) + \"!\")" + next,
                "elab explore p.e | grep -o -e '-*[01]!' | LC_ALL=C sort -u"),
           0,
           {"-1!\n0!\n1!"}},
          {"elab run --order right p.e | tr 1 x | sed s/^/=/", 0, {"=x!"}},
          {"elab run --races p.e", 0, {"[race]"}},
          {with("put (screen width + screen length)", "elab run --races p.e 2>&1 | grep race"), 1, {}},
          {with("main: INT VAR n :: 0; ROW 2 INT VAR r :: [0, 0]; r [next] := next; put (text (r [2]) + \"!\")" + next,
                "elab explore p.e | grep -o '[01]!' | sort -u"),
           0,
           {"0!\n1!"}}});
}

TEST(Elan, TakesAnEmptyFileWithAWarning) { expect({{": >p.e; elab run p.e", 0, {"elan.empty-program"}}}); }

TEST(Elan, UsesPacketsInFiles) {
  expect({{"echo 'PACKET one DEFINES n: LET n = 1; ENDPACKET one;' >one.e;"
           "echo 'PACKET two DEFINES m: USES one; INT PROC m: n + 1 ENDPROC; ENDPACKET two;' >two.e;"
           "echo 'USES two, one; main: put (text (m) + text (n)).' >p.e; elab run --profile elancc p.e",
           0,
           {"21"}},
          {"echo 'PACKET one DEFINES n: USES two; LET n = 1; ENDPACKET one;' >one.e; elab run --profile elancc p.e",
           1,
           {"one.e:1:", "it uses itself"}},
          {"mkdir in; cp p.e in; ln -s ../two.e in/two.e; elab run --profile elancc in/p.e",
           2,
           {"in/p.e", "two.e", "a link"}},
          {"elab run --profile elancc --lang elan - <p.e", 1, {"has no folder"}}});
}

TEST(Elan, WritesFilesOnlyInTheAllowedFolder) {
  expect(
      {{with(
            R"(new file ("out"); write ("kept"); put (text (opened (sequential file (output, "../x")))); put (1 DIV 0))",
            "mkdir d; elab run p.e; test ! -e out"),
        0,
        {}},
       {"elab run --allow-dir d p.e; cat d/out; test ! -e x", 0, {"FALSE", "kept"}}});
}

TEST(Elan, ReadsInputWithCarriageReturns) {
  expect({{with(R"(INT VAR n; TEXT VAR t; get (n); get line (t); put (text (n) + t + "|"))",
                R"(printf '4\r\nab\r\n' | elab run p.e)"),
           0,
           {"4\nab\n4ab|"}}});
}

TEST(Elan, ShowsEachOrderOfADisplayAndEachStep) {
  expect({{with("main: ROW 2 INT VAR v :: [1, 2]; ROW 2 INT CONST r :: [set, first]; put (text (r [2] * 111)).\n"
                "set: v := [7, 8]; 0. first: v [1].",
                "elab explore p.e | grep -o -e 111 -e 777 | sort -u"),
           0,
           {"111\n777"}},
          {"elab trace p.e", 0, {"display", "777"}}});
}

// To compare the long text at each place in turn would take 10^13 steps.
TEST(Elan, SearchesALongTextForALongText) {
  expect({{R"(echo 'TEXT VAR a :: 9000000 * "a"; TEXT CONST b :: 4000000 * "a" + "b"; put (pos (a, b));
                    a CAT "b"; change all (a, b, ""); put (LENGTH a)' >p.e; elab run p.e)",
           0,
           {" 0", " 5000000"}}});
}

}  // namespace
}  // namespace elab::cli
