// The outcomes that a search finds, its bounds, and the races that a run is warned of.
#include "reference-interp/exploration.hpp"

#include <gtest/gtest.h>

#include <set>

#include "reference-interp/order.hpp"
#include "reference-interp/string_host.hpp"
#include "support/profiles/standard.hpp"

namespace elab {
namespace {

// Each program is put after these declarations.
Source program(std::string const& text) {
  return {"test.a68", R"(BEGIN INT n := 0; PROC show = (INT i) VOID: print(whole(i, 0));
PROC say = (CHAR c) INT: (print(c); 1); PROC next = INT: (n +:= 1; n);
)" + text + " END"};
}

Exploration explored(std::string const& text, Limits limits = {}, Bounds bounds = {}) {
  StringHost host("1 2\n");
  return oracle::explore(program(text), Language::algol68, {standard(), limits, host}, bounds);
}

// An output is followed by "?" if the rest is undefined.
struct Permitted {
  std::string text;
  std::set<std::string> outcomes;
};

void expect_outcomes(std::vector<Permitted> const& programs) {
  for (auto const& [text, expected] : programs) {
    Exploration const exploration = explored(text);
    std::set<std::string> found;
    for (PermittedOutcome const& outcome : exploration.outcomes) {
      found.insert(outcome.output + (outcome.verdict == Verdict::defined ? "" : "?"));
      StringHost host("1 2\n");
      Order const order{Order::Kind::schedule, machine::Schedule(outcome.schedule)};
      EXPECT_EQ(oracle::run(program(text), Language::algol68, {standard(), {}, host}, order).verdict, outcome.verdict);
      EXPECT_EQ(host.output(), outcome.output) << text;
    }
    EXPECT_EQ(found, expected) << text;
    EXPECT_TRUE(exploration.complete) << text;
  }
}

TEST(Explore, MergesAllThatIsCollateral) {
  std::set<std::string> const both{"ab", "ba"};
  expect_outcomes({
      {R"(say("a") + say("b"))", both},
      {R"(PROC p = (INT i, j) VOID: SKIP; p(say("a"), say("b")))", both},
      {R"((say("a"); sqrt)(say("b")))", both},
      {R"((say("a"); n) := say("b"))", both},
      {R"((say("a"); n) :=: (say("b"); n))", both},
      {R"([1, 1]INT m; m[say("a"), say("b")])", both},
      {R"([1]INT r; (say("a"); r)[say("b")])", both},
      {R"([1]INT r; r[say("a") : AT say("b")])", both},
      {R"([say("a") : say("b")]INT r; SKIP)", both},
      {R"([say("a")][say("b")]INT r; SKIP)", both},
      {R"(STRUCT([say("a")]INT f, [say("b")]INT g) s; SKIP)", both},
      {R"([say("a")]INT r := say("b"); SKIP)", both},
      {R"([]INT r = (say("a"), say("b")); SKIP)", both},
      {R"([, ]INT r = (say("a"), say("b")); SKIP)", both},
      {R"(STRUCT(INT f, g) s = (say("a"), say("b")); SKIP)", both},
      {R"(INT i = say("a"), j = say("b"); SKIP)", both},
      {R"(INT i := say("a"), REAL x = say("b"); SKIP)", both},
      {R"(FROM say("a") TO say("b") DO SKIP OD)", both},
      {R"(PAR (print("a"), print("b")))", both},
      {R"((print(("a", "b")), printf(($g(0), a$, 1, "d"))))", {"ab1d", "1dab"}},
      {R"(((print("a"); print("b")), print("c")))", {"abc", "acb", "cab"}},
  });
}

TEST(Explore, SeparatesDereferencingFromAssignment) {
  expect_outcomes({
      {"(n := n + 1, n := n + 1); show(n)", {"1", "2"}},
      {"(n +:= 1, n +:= 1, n +:= 1); show(n)", {"1", "2", "3"}},
      {R"(STRING s := ""; (s +:= "a", s +:= "b"); print(s))", {"ab", "ba", "a", "b"}},
      {"[2]INT a := (1, 2); PROC sum = ([]INT r, INT i) INT: r[1] + r[2]; show(sum(a, (a[1] := 5; a[2] := 7)))",
       {"3", "7", "12"}},
      {"FLEX [1]INT a := 1; (show(UPB a), a := (1, 2))", {"1", "2"}},
      {"INT a, b; (read(a), read(b)); show(10 * a + b)", {"12", "21"}},
      {R"(show(char number(stand out) * say("a")))", {"a1", "a2"}},
      {"(read(n), show(n))", {"0", "1"}},
      {"show(ABS (random < random))", {"0", "1"}},
  });
}

TEST(Explore, FindsWhatAJumpOrAFaultCutsShort) {
  expect_outcomes({
      {R"((GOTO out, (n := 1; n := 2)); out: show(n))", {"0", "1", "2"}},
      {R"(((n := 1; GOTO one), GOTO two); one: print("a"); two: show(n))", {"a1", "0", "1"}},
      {R"((1 OVER 0, print("a")))", {"?", "a?"}},
      {"PROC f = (INT i) INT: (i = 0 | 1 OVER 0 | f(i - 1) + n); f(5000)", {"?"}},
      {"(n := 1, show(1 OVER n))", {"1", "?"}},
      {"INT a = 1, REAL b = a; show(a)", {"1", "?"}},
  });
}

TEST(Explore, TriesEachAnswerThatTheReportLeavesOpen) {
  std::string const same = R"(PROC same = (BOOL b) VOID: print((b | "y" | "n")); [3]COMPL a; )";
  expect_outcomes({
      {"UNION(INT, BOOL, CHAR) u = 1; (u | (UNION(INT, BOOL)): show(1), (CHAR): show(2), (INT): show(3))", {"1", "3"}},
      {"show(ROUND 0.5); show(ROUND -2.5); show(ROUND 0.75)", {"1-31", "1-21", "0-31", "0-21"}},
      {"show(SHORTEN ROUND LONG 7.5)", {"8", "7"}},
      {same + "same(a[1 : 2] :=: a[1 : 2])", {"y", "n"}},
      {same + "same(a[] :/=: a)", {"y", "n"}},
      {same + "same(re OF a :=: re OF a)", {"y", "n"}},
      {same + "same(REF []INT (n) :=: n)", {"y", "n"}},
      {same + "same(a[1 : 2] :=: a[2 : 3]); same(re OF a :=: im OF a); same(a[1] :=: a[1 : 2][1])", {"nny"}},
      {"(n := ROUND 0.5 + 2, n := 7 * ROUND 1.5); show(n)", {"2", "3", "7", "14"}},
      // RR 4.5.2: each operator is ascribed its routine by itself.
      {"OP (INT) INT A = (INT i) INT: i, B = (show(A 1); (INT i) INT: i); SKIP", {"1", "?"}},
  });
}

TEST(Explore, FollowsSemaphores) {
  expect_outcomes({
      {"SEMA s = LEVEL 1; PROC p = VOID: (DOWN s; n +:= 1; UP s); PAR (p, p, p); show(n)", {"3"}},
      {"SEMA s = LEVEL 0; PAR ((DOWN s; show(n)), (n := 7; UP s))", {"7"}},
      {"SEMA s = LEVEL 1, t = LEVEL 1; PAR ((DOWN s; DOWN t; UP t; UP s), (DOWN t; DOWN s; UP s; UP t)); show(1)",
       {"1", "?"}},
      {"SEMA s = LEVEL 0, t = LEVEL 0; INT y; "
       "(((UP s, UP s); n := 0; y := 0), (PAR ((n := LEVEL t; y := 0), (UP t; GOTO on)); on: SKIP)); show(n)",
       {"0", "1"}},
      // RR 2.1.4.3.f: the UP is in no process of the parallel action; and a process is halted as a whole.
      {"SEMA s = LEVEL 0; (PAR (DOWN s, SKIP), UP s); show(1)", {"1", "?"}},
      {"SEMA s = LEVEL 0; PAR (SKIP, ((DOWN s, (show(1); GOTO on)); on: SKIP))", {"?", "1?", "1"}},
      {"SEMA s = LEVEL 0; PAR ((UP s, DOWN s), SKIP); show(1)", {"1", "?"}},
  });
}

TEST(Explore, TakesOneRunIfNothingConflicts) {
  for (char const* text :
       {"PROC f = (INT i) INT: (INT k := i; k < 2 | k | f(k - 1) + f(k - 2)); show(f(15))",
        "[4]INT a; (a[1 : 2] := (1, 2), a[3] := UPB a, a[4] := n); PAR (a[1] +:= a[3], a[2] +:= a[3])",
        "show(char number(stand out) + line number(stand out))",
        "PROC heaped = INT: (TO 50000 DO HEAP INT := 1 OD; 1); show(heaped + heaped)"}) {
    Exploration const exploration = explored(text);
    EXPECT_TRUE(exploration.verdict == Verdict::defined && exploration.complete) << text;
    EXPECT_EQ(exploration.runs, 1U) << text;
  }
}

TEST(Explore, NamesTheBoundThatLeavesTheSetIncomplete) {
  for (auto const& [exploration, rule] :
       {std::pair(explored("show(next + next + next)", {}, {.runs = 3}), "limit.runs"),
        std::pair(explored("(n := 1, WHILE n = 0 DO SKIP OD)", {.steps = 20}), "limit.steps"),
        std::pair(explored("DO SKIP OD", {.seconds = 0.01}), "limit.time"),
        std::pair(explored("TO 5000 WHILE ROUND 0.5 = 1 DO SKIP OD", {}, {.runs = 1}), "limit.runs"),
        std::pair(explored("PROC p = VOID: n := 1; (p, p); (TO 5000 DO p OD, SKIP)", {}, {.runs = 0}),
                  "limit.merging")}) {
    EXPECT_FALSE(exploration.complete) << rule;
    ASSERT_EQ(exploration.verdict, Verdict::limit) << rule;
    EXPECT_EQ(exploration.findings.front().rule, rule);
  }
}

TEST(Explore, CountsItsOwnRecordsAsMemory) {
  std::string processes;
  for (int i = 0; i < 200; ++i) processes += "p, ";
  // The row of the first and the stacks of the second would fit.
  for (std::string const& text : {std::string("[150000] INT a; (FOR i TO UPB a DO a[i] := i OD, SKIP)"),
                                  "PROC p = VOID: n := 1; PAR (" + processes + "TO 3000 DO p OD)"}) {
    Limits const limits{.memory = std::size_t{16} << 20U};
    StringHost host;
    EXPECT_EQ(oracle::run(program(text), Language::algol68, {standard(), limits, host}).verdict, Verdict::defined);
    Exploration const exploration = explored(text, limits, {.runs = 2});
    ASSERT_EQ(exploration.verdict, Verdict::limit);
    EXPECT_EQ(exploration.findings.front().rule, "limit.memory");
  }
}

TEST(Races, AreOnlyBetweenActionsThatNothingOrders) {
  for (auto const& [text, count] : std::vector<std::pair<std::string, std::size_t>>{
           {"(n := 1, show(n))", 1},
           {"TO 9 DO (n := 1, n := 2) OD", 1},
           {R"((print("a"), print("b")))", 1},
           {"(n := 1, GOTO out); out: SKIP", 1},
           {"PAR (n := 1, n := 2)", 1},
           {"SEMA s = LEVEL 2; PAR ((DOWN s; n := 1), (DOWN s; n := 2))", 1},
           {"SEMA s = LEVEL 1; PROC p = VOID: (DOWN s; n +:= 1; UP s); PAR (p, p)", 0},
           {"SEMA s = LEVEL 0; PAR ((n := 1; PAR (PAR (UP s, SKIP), SKIP)), (DOWN s; n := 2))", 0},
           {"SEMA s = LEVEL 0; PAR ((PAR (PAR (n := 1, SKIP), SKIP); UP s), (DOWN s; n := 2))", 0},
           {"SEMA s = LEVEL 0; PAR (PAR (UP s, n := 1), (DOWN s; n := 2))", 1},
           {"n := n + n; n +:= n; show(n * n)", 0},
           {"((INT own := 1; own), GOTO out); out: SKIP", 0}}) {
    StringHost host;
    Outcome const outcome =
        oracle::run(program(text), Language::algol68, {standard(), {}, host}, {.warns_of_races = true});
    EXPECT_EQ(outcome.verdict, Verdict::defined) << text;
    EXPECT_EQ(outcome.findings.size(), count) << text;
  }
}

}  // namespace
}  // namespace elab
