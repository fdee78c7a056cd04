// What the commands say of ALGOL N, beyond the verdicts and output that the suite holds them to.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

std::string const root = std::filesystem::current_path();

std::string given(std::string const& program, std::string const& command) {
  return "cat > p.aln <<'END'\n" + program + "\nEND\nelab " + command + " p.aln";
}

std::string repeated(std::string const& text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) all += text;
  return all;
}

// A program that is too long for a command line: `before`, `middle` and `after` with the outer two repeated.
std::string given_nested(std::string const& head, std::string const& before, std::string const& middle,
                         std::string const& after, int times, std::string const& command) {
  auto const many = [&](std::string const& text) {
    return "yes '" + text + "' | head -" + std::to_string(times) + "; ";
  };
  return "{ echo '" + head + "'; " + many(before) + "echo '" + middle + "'; " + many(after) + "} > p.aln; elab " +
         command + " p.aln";
}

TEST(AlgolN, TheExamplesRun) {
  expect({{"elab run " + root + "/examples/control.aln", 0, {"6 3 10 5 16 8 4 2 1\n7 divides 91\n"}},
          {"elab run " + root + "/examples/rationals.aln", 0, {"7381/2520\n-1/1\n"}}});
}

TEST(AlgolN, EachIllegalCaseHasOneFinding) {
  expect({{"cd " + root +
               "; elab check conformance/suite/algoln/*/* 2>&1 | grep ': illegal \\[' | cut -d: -f1 | uniq -c |"
               " awk '{ ++cases[$1 == 1 ? \"one\" : \"more\"] } END { for (n in cases) printf \"<%s>\", n }' | grep -x "
               "'<one>'",
           0,
           {}}});
}

TEST(AlgolN, ParsingGoesOnAtTheNextPhrase) {
  expect({{given("begin\n  let x be (1 + 2;\n  let size be 3;\n  x[1 2];\n  begin print x\nend", "check"),
           1,
           {"p.aln:2:18", "expected ')', but found ';'", "p.aln:2:12: note: this '(' is never closed", "p.aln:3:12",
            "'size' is reserved", "p.aln:4:7", "need a mark between them", "p.aln:6:4", "the end of the text",
            "p.aln:1:1: note: this 'begin' is never closed"}},
          {given("begin let x be 1 end", "check") + " 2>&1 | grep -c 'illegal \\['", 0, {"1\n"}},
          {given("# only a comment", "check"), 1, {"p.aln:1:1", "expected an expression"}}});
}

TEST(AlgolN, AnUnknownNameSuggestsTheNearest) {
  expect({{given("begin let total be structure (count: 1); let 'max' operate before left after right;\n"
                 "again: totl; total[cuont:]; go to agian; 'mx'; max end",
                 "check"),
           1,
           {"did you mean 'total'?", "did you mean 'count'?", "did you mean 'again'?", "did you mean 'max'?",
            "written with quotes"}}});
}

TEST(AlgolN, R15BlamesTheGroupingOnlyWhereThatIsTheCause) {
  expect({{given("1 < 2 + $1", "check"), 1, {"R15", "⟨<, +⟩ is reverse", "R4.1", "1 < (2 + $1)"}},
          {given("1 + 2 * - 3", "check"), 1, {"R15", "⟨*, -⟩ is natural", "R4.2", "(1 + (2 *)) - 3"}},
          {given(repeated("1 + ", 100) + "2 * - 3", "check"), 1, {"⟨*, -⟩ is natural", "(... * ...) - ..."}},
          {given("1 + 2 * \"a\"", "check") + " 2>&1 | grep -c 'the pair'", 1, {"0\n"}}});
}

TEST(AlgolN, ASecondTreeIsShownOrSaidToBePossible) {
  std::string const marks =
      "begin let ! operate before all left after + right; let real ! real represent procedure (real, real) real;\n";
  expect({{given(marks + "1 * 2 ! 3 + 4 end", "check"),
           0,
           {"warning", "R4.2", "1 * (2 ! (3 + 4))", "(1 * (2 ! 3)) + 4", "legal"}},
          {given(marks + repeated("1 * 2 ! 3 + ", 700) + "4 end", "check"), 0, {"warning", "may admit", "legal"}}});
}

TEST(AlgolN, ABodyMayUseALaterDeclarationOnlyByAnExtension) {
  std::string const lax = "echo 'format = 1\nfeatures = [\"bodies-typed-last\"]' > lax.toml; ";
  std::string const later = "begin let f be procedure () real by (() x); let x be 7; print f() end";
  expect({{given(later, "run"), 1, {"p.aln:1:41", "R7", "bodies-typed-last", "declare one without a donor"}},
          {lax + given(later, "run --profile lax.toml"), 0, {"7"}},
          {lax + given(later, "check --portable --profile lax.toml"), 0, {"warning", "bodies-typed-last"}},
          {lax + given("begin let f be procedure () real by (() x); let y be f(); let x be 7; y end",
                       "run --profile lax.toml"),
           3,
           {"algoln.declaration-not-run"}}});
}

TEST(AlgolN, TypesAreListed) {
  expect({{given("begin let a be array (1 < 2 + 3);\nlet - bits represent procedure (bits) string by ((b) \"\");\n- "
                 "a[1] + y end",
                 "check --types"),
           1,
           {"p.aln:1:11: variable a : array bits\n", "p.aln:1:23: call 1 < (2 + 3) : bits\n",
            "p.aln:2:5: form (- bits) : procedure (bits) string\n", "p.aln:2:51: parameter b : bits\n",
            "p.aln:3:1: call (- a[1]) + y : ?\n", "R6"}},
          {"elab check --types hello.a68", 2, {"ALGOL N programs only"}}});
}

TEST(AlgolN, TheGraphHasTheMarksOfTheProgram) {
  expect({{given("begin let ! operate before + left after all right; 1 * 2 end", "graph"),
           0,
           {"digraph", "0[label=\"+ (independent, standard)\"]", "1[label=\"* (independent, standard)\"]",
            "2[label=\"! (independent, line 1)\"]", "3[label=\"all (the block at line 1)\"]",
            "0->1 ;\n0->2 ;\n2->3 ;\n}"}}});
}

TEST(AlgolN, FmtLaysOutAndKeepsComments) {
  expect({{given("# head\nbegin let x be real[ 0 : : 9 ];  # why\n\n\nl : x:=f ( x ) [ a : ]+(1); begin dummy end\n# "
                 "tail\nend",
                 "fmt"),
           0,
           {"# head\nbegin\n  let x be real [0::9]; # why\n\n  l: x := f(x)[a:] + (1);\n  begin dummy end\n  # "
            "tail\nend\n"}},
          {given("real [1 : = : 2]", "fmt"), 0, {"real [1: =:2]\n"}},
          {given("begin 1; end", "fmt"), 1, {"expected an expression"}}});
}

TEST(AlgolN, FmtIsIdempotentAndChangesOnlyBlanks) {
  expect({{"n=0; for f in " + root + "/examples/*.aln " + root +
               "/conformance/suite/algoln/{2.*,E.1,R3.*}/*; do"
               " elab fmt $f > a.aln 2> /dev/null || continue; n=$((n + 1)); elab fmt a.aln | cmp - a.aln || exit 1;"
               " [ \"$(tr -d ' \\n' < $f)\" = \"$(tr -d ' \\n' < a.aln)\" ] || exit 1; done; [ $n -gt 50 ]",
           0,
           {}}});
}

TEST(AlgolN, DepthAndLengthWorkOrEndAsALimit) {
  expect(
      {{given_nested("print 0", "+ 1", "", "", 100'000, "run"), 0, {"100000"}},
       {given_nested("print", "if false then 0 else", "7", "", 50'000, "run"), 0, {"7"}},
       {given_nested("print", "if", "true", "then true else false", 50'000, "run"), 0, {"1"}},
       {given_nested("print", "begin let x be 1; (", "x", ") end", 2'000, "run"), 0, {"1"}},
       {given_nested("", "(", "1", ")", 20'000, "run"), 4, {"limit.nesting"}},
       {given_nested("", "array", "1", "", 20'000, "run"), 4, {"limit.nesting"}},
       {given_nested("", "procedure ()", "1", "", 20'000, "fmt"), 4, {"limit.nesting"}},
       {given_nested("", "", "f", "()", 20'000, "run"), 4, {"limit.nesting"}},
       {given("begin let f be procedure () real by (() 1 + f()); f() end", "run --max-memory 64"), 4, {"limit.memory"}},
       {given("array [1 : 1e12] 0", "run"), 4, {"limit.memory"}},
       {given("string [exact 1e300]", "run"), 4, {"limit.memory"}}});
}

}  // namespace
}  // namespace elab::cli
