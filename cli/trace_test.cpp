// What a trace shows, as text, as JSON Lines and as a page.
#include <cstdlib>

#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

std::string saved(std::string const& name, std::string const& text) {
  return "cat >" + name + " <<'EOF'\n" + text + "\nEOF\n";
}

std::string const dangling = saved("d.a68", R"(BEGIN REF INT keep; print("</script>");
  BEGIN MODE CELL = INT; CELL cell := 7;
    again: keep := cell
  END
END)");

TEST(Trace, ShowsStepsEnvironsAscriptionsAndAssignments) {
  expect({
      {dangling + "elab trace d.a68",
       3,
       {"3.2.2.a", "serial clause", "3.2.2.b", "establish E4 around E3, scope 5, local: a vacant locale",
        "establish E5 around E3, scope 5, local: mode CELL, REF INT cell, label again", "4.8.2.a",
        "ascribe scene in E1 to CELL", "ascribe scene in E5 to again", "ascribe name E5.cell to cell", "5.2.1.2.b",
        "assign 7 to name E5.cell", "name E5.cell (scope 5) to name E3.keep (scope 4)", "verdict: undefined"}},
      {"elab trace --format jsonl d.a68",
       3,
       {R"({"event":"establish","section":"3.2.2.b")", R"("scope":5,"local":true,"around":"E3")",
        R"({"event":"undefined")", R"("line":3,"column":12,"end_line":3,"end_column":24)",
        R"({"event":"end","format":1,"verdict":"undefined","omitted":0)"}},
      {saved("r.a68", "([2][0 : 1]INT a; a[2][0] := 1; REF []INT b = a[1]; FOR i TO 1 DO HEAP REAL := i OD)") +
           "elab trace r.a68",
       0,
       {"assign 1 to name E3.a[2][0]", "ascribe name E3.a[1] to b", "nonlocal: INT i", "ascribe 1 to i",
        "assign 1.0 to name V1", "leave E3"}},
      {saved("y.a68", "(PROC p = (INT k) PROC INT: INT: k; p(1))") + "elab trace y.a68",
       3,
       {"undefined", "routine in E5"}},
      {saved("n.aln", "begin let a be structure (row: array (1, 2)); a[row:][2] := 9 end") + "elab trace n.aln",
       0,
       {"E.2", "establish E1", "it refers to (.row ([1] 1.0, [2] 2.0))", "assign 9.0 to name E1.a.row[2]"}},
      {saved("e.a68", R"a68((INT a = 1; print(evaluate("INT b = 2; whole(a + b, 0)"))))a68") +
           "elab trace --profile a68g e.a68",
       0,
       {"ascribe 2 to b", "output \"3"}},
      {saved("x.e", "INT VAR x :: 1; x := x + 1; put (x)") + "elab trace x.e", 0, {"assign 2 to name E1.x", "output"}},
  });
}

TEST(Trace, NamesRoutinesFieldsAndTagsAsTheProgramDoes) {
  expect({{saved("s.a68", R"(BEGIN MODE LINE = STRUCT (COMPL from, to, [2]COMPL marks);
  PROC far  end = (LINE a line) COMPL: to OF a line;
  LINE l; im OF to OF l := 2; from OF l := 1; re OF (marks OF l)[2] := 3; far end(l); HEAP COMPL := 5
END)") + "elab trace s.a68",
           0,
           {"to far end", "assign 2.0 to name E3.l.to.im", "assign (.re 1.0, .im 0.0) to name E3.l.from\n",
            "assign 3.0 to name E3.l.marks[2].re", "for `far end` around",
            "ascribe (.from (.re 1.0, .im 0.0), .to (.re undefined", "to a line",
            "assign (.re 5.0, .im 0.0) to name V1\n"}},
          {"elab trace --format jsonl s.a68", 0, {R"("phrase":true)", R"("routine":"far end")"}}});
}

TEST(Trace, NamesThemInEachLanguageAndWithTheirBlanks) {
  expect(
      {{saved("s.a68", "(STRUCT (INT x pos, y) p; x pos OF p := 1)") + "elab trace s.a68", 0, {"1 to name E3.p.x pos"}},
       {saved("s.e", R"(LET P = STRUCT (INT x pos, ROW 2 INT ys);
PROC move on (P VAR q): q.x pos INCR 1; q.ys [2] := 7 ENDPROC move on;
ROW 2 P VAR ps; ps [2] := [1, [2, 3]]; move on (ps [2]))") +
            "elab trace s.e",
        0,
        {"assign (.x pos 1, .ys [1 : 2] (2, 3)) to name E1.ps[2]\n", "for `move on`",
         "assign 2 to name E1.ps[2].x pos\n", "assign 7 to name E1.ps[2].ys[2]\n"}},
       {"elab trace --format jsonl s.e | grep -c '\"phrase\":true' | grep -x 6", 0, {}},
       {saved("s.aln", "begin let g be procedure (real) real by ((n) n + 1); print g(1) end") + "elab trace s.aln",
        0,
        {"for `g`"}},
       {"elab trace --format jsonl s.aln | grep -c '\"phrase\":true' | grep -x 2", 0, {}}});
}

TEST(Trace, IsFilteredAndBounded) {
  expect({
      {dangling + "elab trace --lines 3 d.a68 2>/dev/null | grep -c '^[12]:'", 1, {"0"}},
      {"elab trace --lines 1,3- d.a68", 3, {"ascribe name E3.keep", "assignation `keep := cell`"}},
      {"elab trace --max-events 2 d.a68 2>/dev/null | wc -l", 0, {"5"}},
      {"elab trace --max-events 2 d.a68", 3, {"undefined: the value is newer", "more events are left out"}},
      {"elab trace --max-steps 9 loop.a68", 4, {"output \"kept\"", "verdict: limit"}},
      {"elab trace --html illegal.a68 2>/dev/null | wc -c", 0, {"0"}},
      {"elab trace --lines 3-2 d.a68", 2, {"--lines", "names no lines"}},
      {"elab trace --html --format jsonl d.a68", 2, {"give only one"}},
      {"elab trace hello.a68 >/dev/full", 2, {"cannot write standard output"}},
  });
}

// Uses the page as a person would, and says what is to be seen after each move.
std::string const driver = saved("driver.html", R"js(<script>
const seen = [];
const text = (selector) => document.querySelector(selector)?.textContent;
const look = () => seen.push([text("#event"), text("mark"), document.querySelectorAll("#arrows .newer").length,
                              text(".outlived b")].join("|"));
const press = (key) => document.dispatchEvent(new KeyboardEvent("keydown", { key }));
look();
document.querySelector("#back").click(); look();
press("Home"); look();
press("PageDown"); press("PageDown"); look();
press("PageUp"); look();
document.querySelector("#source").children[2].click(); look();
while (!document.querySelector("#next").disabled) press("ArrowRight");
document.body.textContent = seen.join("\n") + "\nwritten: " + text("#output");
</script>)js");

TEST(Trace, PageStepsThroughAScopeViolationInChromium) {
  if (std::system("command -v chromium >/dev/null") != 0) GTEST_SKIP() << "chromium is not on the PATH";
  expect(
      {{dangling + driver +
            "elab trace --html d.a68 2>/dev/null | cat - driver.html >page.html\n"
            "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
            "--disable-component-update --disable-sync --user-data-dir=$PWD/profile "
            "$([ $EUID = 0 ] && echo --no-sandbox) --dump-dom file://$PWD/page.html 2>/dev/null | sed '1,/<\\/head>/d'",
        0,
        {"Undefined: the value is newer in scope", "|keep := cell|1|E5\n", "yields name E5.cell|cell|0|\n",
         "Establish E1", "Elaborate the variable declaration|REF INT keep|", "Elaborate the serial clause",
         "Ascribe scene in E5 to again|again|0|\n", "written: &lt;/script&gt;"}}});
}

}  // namespace
}  // namespace elab::cli
