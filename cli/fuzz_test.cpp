// Generated programs, campaigns and reductions, through `gen`, `fuzz` and `reduce`.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

// Elab with a bug put in: it prints one more line if the program takes a remainder.
std::string const with_bug = R"(
cat >bug.sh <<'END'
grep -qi ' mod ' $1 && echo wrong
exec elab run $1
END
cat >bug.toml <<'END'
format = 1
implementation = "bug"
languages = ["algol68", "elan", "algoln"]
run = ["sh", "{here}/bug.sh", "{file}"]
rejection = { statuses = [1] }
run-time-error = { statuses = [3, 4] }
END
cat >known.toml <<'END'
format = 1
[[fault]]
name = "mod-prints"
section = "10.2.3.3.n"
results = ["wrong-output"]
has = ["MOD"]
features = ["recursion"]
END
)";
// Small programs are soon reduced. Some of these have the bug, in more than one of three shards.
std::string const nine_programs =
    " --lines 10 --without edges-of-values,edges-of-shape,books,stand-back-scripts --seed 16 --count 9 ";
std::string const campaign = "elab fuzz --impl bug.toml" + nine_programs;

TEST(Gen, StampsAProgramWithWhatMakesItAgain) {
  expect({
      {"elab gen --seed 5 --without unions,jumps >a.a68; head -1 a.a68; $(head -1 a.a68 | tr -d '#' | cut -d: -f2) | "
       "cmp - a.a68 && elab run a.a68",
       0,
       {"Elab ", "--without jumps,unions --seed 5", "done"}},
      {"elab gen --lang elan | elab run --lang elan - && elab gen --lang algoln | elab run --lang algoln -", 0, {}},
      {"elab gen --near-miss >a.a68; elab check a.a68 2>&1 | grep -F \"[$(sed -n '2s/.*breaks \\(.*\\) #/\\1/p' "
       "a.a68),\"",
       0,
       {"illegal"}},
      {"elab gen --undefined >a.a68; elab run a.a68 2>&1 | grep -F \"[$(sed -n '2s/.*breaks \\(.*\\) #/\\1/p' "
       "a.a68),\"",
       0,
       {"undefined"}},
      {"elab gen --profile a68g >a.a68; head -1 a.a68; elab run --profile a68g a.a68 && elab check a.a68",
       1,
       {"--profile a68g --seed 1", "done", "extension."}},
      {"echo 'format = 1' >'a#b c.toml'; elab gen --profile './a#b c.toml' >a.a68; elab check a.a68 && "
       "bash -c \"$(head -1 a.a68 | tr -d '#' | cut -d: -f2)\" | cmp - a.a68",
       0,
       {}},
      {"elab gen --undefined --near-miss", 2, {"cannot be undefined too"}},
      {"elab gen --undefined --lang elan | elab run --lang elan -", 3, {}},
      {"elab gen --profile a68", 2, {"a68g"}},
      {"elab gen --features", 0, {"unions", "if the profile has it"}},
      {"elab gen --without union", 2, {"did you mean 'unions'?"}},
  });
}

TEST(Fuzz, FindsNothingWrongWithElab) {
  expect({{"elab fuzz --impl elab --count 12 --lines 20 --near-misses 30 --report r.json; echo status $?; cat r.json",
           0,
           {"12 programs, 12 passed", "status 0", R"("total": 12)", R"("failed": 0)"}},
          {"elab fuzz --impl elab --profile a68g --count 1 --report r.json; cat r.json",
           0,
           {"1 program, 1 passed", "--profile a68g"}},
          {"elab fuzz --impl elab --time 0.01 --out timed", 0, {"0 failed"}}});
}

TEST(Fuzz, SavesAShortCaseForABugInEachLanguage) {
  for (std::string const language : {"algol68", "elan", "algoln"})
    expect({{with_bug + "elab fuzz --impl bug.toml --fail-fast --jobs 1 --near-misses 0 --lines 20 --lang " + language,
             1,
             {"NEW"}},
            {"elab conform --impl elab elab-fuzz", 0, {}},
            {"elab conform --impl bug.toml elab-fuzz", 1, {"0 of 1 passed"}},
            {"for f in elab-fuzz/*/*-*; do test $(sed '1,/^[# ]*---[#*]*)*$/d' $f | wc -c) -lt 400 || cat $f; done | "
             "wc -c | grep -x 0",
             0,
             {}}});
}

TEST(Fuzz, ShardsAndResumedRunsGiveWhatOneRunGives) {
  expect({
      {with_bug + campaign + "--report one.json >one.txt; mv elab-fuzz first; grep NEW one.txt", 0, {}},
      {"parallel --will-cite " + campaign +
           "--jobs 1 --shard {}/3 --report s{}.json ::: 1 2 3 >/dev/null;"
           "elab merge s3.json s1.json s2.json --report all.json >all.txt; echo status $?; cmp one.json all.json && "
           "cmp one.txt all.txt",
       0,
       {"status 1"}},
      {"test $(grep -L '\"failed\": 0' s?.json | wc -l) -gt 1", 0, {}},
      {"elab merge s1.json s3.json", 2, {"the shard 2/3 is missing"}},
      // As a kill leaves it: some records, and one that is cut short.
      {"j=$(echo elab-fuzz/*/journal.jsonl); head -n 5 $j | head -c -5 >cut; mv cut $j;" + campaign +
           "--report again.json; cmp one.json again.json",
       0,
       {"4 results are from an earlier run"}},
      {campaign + "--known known.toml", 0, {"9 results are from an earlier run", "known", "mod-prints"}},
      {"elab fuzz --impl elab --known known.toml --without-known --count 1 --report r.json; cat r.json",
       0,
       {"--without recursion"}},
      {"timeout -s INT 1 elab fuzz --impl elab --count 1000000 --out stopped", 124, {"the same command goes on"}},
  });
}

TEST(Fuzz, IsNotResumedUnderAnotherImplementation) {
  std::string const resumes = "elab fuzz --impl bug.toml --lines 10 --count 2 2>&1 | grep 'from an earlier run'";
  expect({
      {with_bug +
           "echo 'exec $(dirname $0)/my-cc $1' >bug.sh; printf '#!/bin/sh\\nexec elab run $1' >my-cc; chmod +x my-cc;" +
           resumes,
       1,
       {}},
      {resumes, 0, {}},
      {"echo >>my-cc;" + resumes, 1, {}},
      {"echo 'line-width = 200' >>bug.toml;" + resumes, 1, {}},
      {resumes, 0, {}},
  });
}

TEST(Fuzz, KeepsTheMessageThatNamesTheCause) {
  expect({
      {with_bug + R"(echo 'grep -q whole $1 && echo in line 1: no conversions in emit_call >&2' >bug.sh
        echo 'echo Fatal error: too many errors >&2; exit 1' >>bug.sh
        elab fuzz --impl bug.toml --lines 20 --near-misses 0 --fail-fast --jobs 1; sed '1,/---#/d' elab-fuzz/*/*.a68)",
       0,
       {"fails even the simplest program", "no conversions in emit_call", "1 program, 0 passed", "whole"}},
      {"elab fuzz --impl bug.toml --lines 10 --count 2 --near-misses 100", 0, {"0 passed", "2 inconclusive"}},
  });
}

TEST(Fuzz, TakesTheKnownFaultsOfABase) {
  expect({{with_bug + R"(echo 'known-faults = "known.toml"' >>bug.toml; mkdir sub
             printf 'format = 1\nimplementation = "x"\nbase = "../bug.toml"' >sub/x.toml
             elab fuzz --impl sub/x.toml)" +
               nine_programs,
           0,
           {"mod-prints"}}});
}

TEST(Gen, LeavesOutAnyTermOfTheVocabulary) {
  std::string const used = "| elab features - --lang algol68; done | grep -cx -e op-mod -e reals -e trimmers";
  expect({{"for s in 1 2 3; do elab gen --seed $s" + used, 0, {}},
          {"for s in 1 2 3; do elab gen --seed $s --without op-mod,reals,trimmers" + used, 1, {"0\n"}},
          {"elab gen --lines 5 --without print", 2, {"cannot do without 'print'"}}});
}

TEST(Fuzz, AnAvoidedFaultThatItsMessageTellsIsNotReduced) {
  std::string const lines_of_case = " --known said.toml >/dev/null; cat elab-fuzz/*/*-1.a68 | wc -l; rm -r elab-fuzz";
  std::string const one = "elab fuzz --impl bug.toml --count 1 --lines 40 --near-misses 0";
  expect({{with_bug +
               "echo 'echo out of luck >&2; exit 1' >bug.sh; printf 'format = 1\n[[fault]]\nname = \"luck\"\n"
               "section = \"2.2.2\"\nresults = [\"rejects-legal\"]\nsays = \"luck\"' >said.toml; test $(" +
               one + lines_of_case + ") -lt 20",
           0,
           {}},
          {"test $(" + one + " --without-known" + lines_of_case + ") -gt 40", 0, {}}});
}

TEST(Fuzz, BadInputIsNamed) {
  expect({
      {"elab fuzz --impl elab --count 0", 2, {"at least 1"}},
      {"elab fuzz --impl elab --near-misses 101", 2, {"percentage"}},
      {"elab fuzz --impl elab --out hello.a68", 2, {"cannot make the folder hello.a68"}},
      {with_bug + "sed -i 's/\"elan\", //' bug.toml; elab fuzz --impl bug.toml --lang elan", 2, {"another language"}},
      {"elab fuzz --impl bug.toml --profile a68g", 2, {"it needs the profile a68g"}},
      {"sed -i 's/MOD/(/' known.toml; elab fuzz --impl elab --known known.toml",
       2,
       {"known.toml:6", "no regular expression"}},
  });
}

TEST(Reduce, DoesNotEndAtAChoiceOfRealWidth) {
  expect({{with_bug + R"sh(printf 'format = 1\n[algol68]\nreal-widths = [9, 36, 73]' >own.toml
             echo 'grep -q print.fixed $1 && echo wrong; exec elab run --profile $(dirname $0)/own.toml $1' >bug.sh
             echo '(print(fixed(1.25, 0, 2)))' >big.a68; elab reduce big.a68 --impl bug.toml | sed '1,/---#/d')sh",
           0,
           {"fixed"}}});
}

// The second fault has a shorter program, which is within the first's.
TEST(Reduce, KeepsTheFirstWrongLine) {
  expect({{with_bug + R"sh(echo 'elab run $1 | sed -e s/42/24/ -e s/7/1/' >bug.sh
             echo '(print(("ok", newline)); print((whole(6 * 7, 0), newline)); print("end"))' >big.a68
             elab reduce big.a68 --impl bug.toml | tee small.a68; ! grep -e ok -e '"end"' small.a68)sh",
           0,
           {R"(printed \"24\", not \"42\")"}},
          // What is printed in the place of that line counts too.
          {R"sh(echo 'grep -q TRUE $1 && wrong=24 || wrong=99; elab run $1 | sed s/42/$wrong/' >bug.sh
             echo '(IF TRUE THEN print("42") FI)' >big.a68; elab reduce big.a68 --impl bug.toml)sh",
           0,
           {R"(printed \"24\", not \"42\")", "TRUE"}},
          // Unless it is never the same.
          {R"sh(echo 'elab run $1 | sed s/42/$$/' >bug.sh; elab reduce big.a68 --impl bug.toml | tail -n 1)sh",
           0,
           {R"((print("42")))"}}});
}

TEST(Reduce, DoesNotEndAtAnUndefinedValue) {
  expect({{with_bug + R"sh(echo 'grep -q "m = n" $1 && echo no value >&2 && exit 3; exec elab run $1' >bug.sh
             echo '(INT n := 1; INT m = n; print("end"))' >big.a68; elab reduce big.a68 --impl bug.toml | sed '1,/---#/d')sh",
           0,
           {"=", "m = n"}}});
}

TEST(Reduce, RunsNoCommandAfterTheOneThatFails) {
  expect({{with_bug + R"sh(echo 'touch $(dirname $0)/ran' >bug.sh
             echo 'check = ["sh", "-c", "! grep MOD $0", "{file}"]' >>bug.toml
             echo '(print(7 MOD 2); print("end"))' >big.a68; elab reduce big.a68 --impl bug.toml; test ! -e ran)sh",
           0,
           {"rejects-legal", "MOD"}}});
}

TEST(Reduce, KeepsTheSymptomAndBlamesOnlyWhatIsDefined) {
  expect({
      {with_bug +
           "echo '(INT a = 7, b = 2; PROC f = (INT n) INT: n MOD b; print((\"x\", newline)); TO 2 DO print(whole(f(a), "
           "0)) OD)' >big.a68;"
           "elab reduce big.a68 --impl bug.toml --out small.a68; cat small.a68; sed '1,/---#/d' small.a68 | "
           "grep -c -e PROC -e DO",
       1,
       {"wrong-output", "MOD", "0\n"}},
      {"elab conform --impl elab small.a68", 0, {}},
      {"elab reduce big.a68 --impl bug.toml --out big.a68", 2, {"does not write over"}},
      {"elab reduce hello.a68 --impl bug.toml", 2, {"nothing to reduce"}},
      {"elab reduce nil.a68 --impl bug.toml", 2, {"it is undefined", "line 2"}},
      {"echo '(INT i; (i := 1, i := 4); print(i MOD 2))' >race.a68; elab reduce race.a68 --impl bug.toml",
       2,
       {"depends on the order"}},
      {"echo '(DO SKIP OD)' >for-ever.a68; elab reduce for-ever.a68 --impl elab --profile standard",
       4,
       {"limit of its own"}},
  });
}

}  // namespace
}  // namespace elab::cli
