// What `elab run` does beyond the verdict: the literal layer, going on after a breach of scope, and the calls.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

std::string saved(std::string const& text) { return "cat >p.a68 <<'EOF'\n" + text + "\nEOF\n"; }

TEST(Run, LiterallyGivesTheSame) {
  expect({{saved("([3]INT a := (1, 2, 3); a[2 : 3] := a[1 : 2]; print(whole(a[3], 0)); a[4])") +
               "elab run --literal p.a68",
           3,
           {"2", "a68.subscript-bounds"}}});
}

TEST(Run, KeepsGoingAfterEachBreachOfScope) {
  std::string const program = saved(R"(BEGIN
  PROC adder = (INT k) PROC (INT) INT: ((INT i) INT: i + k);
  REF INT keep;
  FOR n TO 3 DO PROC (INT) INT add = adder(n); TO 9999 DO HEAP [9]INT OD; print(whole(add(10), 0)) OD;
  (INT cell := 7; keep := cell);
  (INT other := 8; print(whole(keep, 0)))
END)");
  for (std::string const layer : {"", " --literal"})
    expect(
        {{program + "elab run --keep-going p.a68" + layer, 3, {"1112137", "p.a68:4:", "a68.call-scope", "p.a68:5:19"}},
         {"elab run --keep-going p.a68" + layer + " 2>&1 | grep -c ': undefined '", 0, {"2"}}});
  expect({{program + "elab run p.a68", 3, {"a68.call-scope", "an older range", "--keep-going"}},
          {"elab run --keep-going --max-steps 50 p.a68", 3, {"a68.call-scope", "limit.steps"}},
          {"elab run --keep-going hello.a68", 0, {}},
          {saved("(PROC VOID p; (p := VOID: l; l: SKIP); p)") + "elab run --keep-going p.a68",
           3,
           {"a68.assign-scope", "limit.keep-going"}},
          {saved(R"((INT n = 2; putf(stand out, ($n(n)a$, "ok"))))") + "elab run --keep-going p.a68",
           3,
           {"ok", "a68.format-scope"}},
          {saved(R"((PROC p = (INT n) VOID: on line end(stand out, (REF FILE f) BOOL: n > 0); p(1); print("ok")))") +
               "elab run --keep-going p.a68",
           3,
           {"ok", "a68.assign-scope"}},
          {saved("(REF INT r = (INT i := 0; i); print(1 OVER r))") + "elab run --keep-going p.a68",
           3,
           {"a68.yield-scope", "a68.division-by-zero"}}});
}

TEST(Run, NamesTheCallsThatLedToAnUndefinedStep) {
  std::string const program = saved(R"(BEGIN
  PROC count down = (INT k) INT: (k < 0 | 1 OVER 0 | count down(k - 1));
  OP START = (PROC INT p) INT: p;
  START (INT: count down(99))
END)");
  for (std::string const layer : {"", " --literal"})
    expect({{program + "elab run --report r.json p.a68" + layer,
             3,
             {"p.a68:2:54: note: in `count down`, called here", "p.a68:4:15: note: in `count down`",
              "p.a68:3:32: note: in a routine that", "p.a68:4:3: note: in `START`"}},
            {"grep -c 'called here' r.json", 0, {"4"}}});
}

TEST(Run, NamesTheCallsInElanAndAlgolNToo) {
  std::string const elan =
      R"(printf 'INT PROC g (INT CONST n): 1 DIV n ENDPROC g;\nmain: step.\nstep: put (g (0)).' >p.e;)";
  std::string const algoln = R"(printf '%s\n' 'begin let g be procedure (real) real by ((n) 1 / n);' \
    'let h be procedure () real by (() g(0));' 'print h() end' >p.aln;)";
  for (std::string const layer : {"", " --literal"})
    expect({{elan + "elab run --report r.json p.e" + layer, 3, {"p.e:3:12: note: in 'g'", "p.e:2:7: note: in 'step'"}},
            {"grep -c 'called here' r.json", 0, {"2"}},
            {algoln + "elab run p.aln" + layer, 3, {"p.aln:2:35: note: in 'g'", "p.aln:3:7: note: in 'h'"}}});
}

}  // namespace
}  // namespace elab::cli
