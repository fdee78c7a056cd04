// Runs of the suite and their reports, through `conform`, `merge` and `compare`.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

// Five cases that expect "x", in suite/, and `fake NAME SCRIPT`, which describes an implementation in NAME.toml.
std::string const with_fakes = R"sh(
for s in 1 2.1 2.2 21 3; do
  mkdir -p suite/$s
  printf '#---\nsection = "%s"\nfeatures = ["f%s"]\nexpect = {verdict = "defined", output = "x"}\n---#\nf%s\n' $s $s $s >suite/$s/c.a68
done
fake() { printf "format = 1\nimplementation = '$1'\nlanguages = ['algol68']\nrun = ['sh', '-c', '%s']\n" "$2" >$1.toml; }
fake honest 'echo x'
fake liar 'grep -q f3 {file} && echo y || echo x'
)sh";

TEST(CommandLine, ConformFailsOnlyForAFailureThatIsNotKnown) {
  std::string const set_up =
      R"(mkdir -p 1; printf '#---\nsection = "1"\nexpect = {verdict = "defined", output = "x"}\n---#\n' >1/c.a68;)"
      R"(printf 'format = 1\nimplementation = "mute"\nlanguages = ["algol68"]\nrun = ["true"]\n' >i.toml;)";
  std::string const list = R"(echo 'known-failures = [{case = "algol68/1/c.a68", why = "mute"}]' >>i.toml;)";
  expect({
      {set_up + "elab conform --impl i.toml 1", 1, {"wrong-output: algol68/1/c.a68"}},
      {list + "elab conform --impl i.toml --report r.json 1 && cat r.json",
       0,
       {"(known)", R"("total": 1)", R"("passed": 0)", R"("failed": 1)"}},
  });
}

TEST(Conform, SelectsCases) {
  expect({
      {with_fakes + "elab conform --impl liar.toml suite --section 2", 0, {"2 of 2 passed"}},
      {"elab conform --impl liar.toml suite --section 2.1 --section 3", 1, {"1 of 2 passed"}},
      {"elab conform --impl liar.toml --feature f21 --lang algol68 --verdict defined suite", 0, {"1 of 1 passed"}},
      {"elab conform --impl liar.toml suite --section 2 --section 9", 2, {"no case is in the section '9'"}},
      {"elab conform --impl liar.toml suite --feature g", 2, {"no case has the feature 'g'"}},
      {"elab conform --impl liar.toml suite --lang elan", 2, {"no case answers"}},
      {"for s in 0/2 3/2 1 1/ 1/2x; do elab conform --impl elab --shard $s 2>&1; done | grep -c 'is not a shard'",
       0,
       {"5"}},
  });
}

TEST(Conform, TriesOneCaseAndKeepsItsFolder) {
  expect({
      {with_fakes + "elab conform --impl liar.toml suite --case algol68/3/c.a68 --keep kept",
       1,
       {"- x\n    + y", "$ cd kept/algol68/3/c.a68", "$ sh -c 'grep -q f3 program.a68", "0 of 1 passed"}},
      {"cd kept/algol68/3/c.a68; sh commands.sh; grep -c section program.a68", 1, {"y\n0\n"}},
      {"elab conform --impl liar.toml suite --case algol68/3/d.a68", 2, {"did you mean 'algol68/3/c.a68'?"}},
  });
}

TEST(Conform, StopsAtTheFirstNewFailure) {
  expect(
      {{with_fakes + "fake mute true; elab conform --impl mute.toml suite --fail-fast --jobs 1", 1, {"0 of 1 passed"}},
       {"echo 'known-failures = [{case = \"algol68/1/c.a68\"}]' >>mute.toml;"
        "elab conform --impl mute.toml suite --fail-fast --jobs 1",
        1,
        {"2 failed (1 known)"}}});
}

TEST(Conform, KeepsTheListOfKnownFailures) {
  std::string const conform = "elab conform suite --impl ";
  std::string const update = conform + "liar.toml --update-known ";
  expect({
      {with_fakes + "echo '# mine' >>liar.toml;" + update + "liar.toml; cat liar.toml",
       0,
       {"has 1 known failure", "# mine", R"({ case = "algol68/3/c.a68", result = "wrong-output", why = "not looked)"}},
      {"sed -i 's/why = .*/why = \"my reason\" },/' liar.toml;" + conform + "liar.toml", 0, {}},
      {"sed -i 's/echo y/exit 9/' liar.toml;" + conform + "liar.toml",
       1,
       {"crash (changed from wrong-output)", "(0 known, 1 changed)"}},
      {update + "liar.toml --section 1; grep why liar.toml", 0, {"wrong-output"}},
      {update + "liar.toml; grep why liar.toml", 0, {R"(result = "crash", why = "my reason")"}},
      // A new file is a description with the other as its base, which may have a failure that this one has not.
      {"mkdir sub;" + update + "sub/k.toml; echo \"run = ['echo', 'x']\" >>sub/k.toml;" + conform +
           "sub/k.toml --update-known sub/k.toml; cat sub/k.toml;" + conform + "sub/k.toml",
       0,
       {"a surprise", R"(mended = ["algol68/3/c.a68"])", "5 of 5 passed"}},
      {update + "hello.a68; cat hello.a68", 0, {"hello.a68:1", "(print("}},
  });
}

TEST(Compare, FailsOnlyIfACaseGotWorse) {
  expect({
      {with_fakes + "fake crashes 'grep -q f3 {file} && exit 9; echo x';"
                    "for i in honest liar crashes; do elab conform --impl $i.toml suite --report $i.json; done;"
                    "elab compare honest.json liar.json",
       1,
       {"broken: algol68/3/c.a68: was pass, is wrong-output", "0 mended, 1 broken, 0 changed, 4 unchanged"}},
      {"elab compare liar.json honest.json", 0, {"mended: algol68/3/c.a68"}},
      {"elab compare liar.json crashes.json", 0, {"changed: algol68/3/c.a68"}},
      {"elab compare crashes.json liar.json", 1, {"changed (worse)"}},
      {"for s in 1 3; do elab conform --impl liar.toml suite/$s --report $s.json; done; elab compare 1.json 3.json",
       2,
       {"no case of one implementation in common"}},
      {"elab compare liar.json hello.a68", 2, {"not one of Elab's reports"}},
  });
}

TEST(Conform, SaysWhatIsDoubtfulInADescription) {
  expect({
      {with_fakes + R"(printf 'lacks = ["semaphore"]\nlacks-sections = ["10.3.9"]\n' >>honest.toml
        echo 'known-failures = [{case = "algol68/1/d.a68"}]' >>honest.toml; elab conform --impl honest.toml suite)",
       0,
       {"did you mean 'semaphores'?", "'10.3.9' under lacks-sections", "did you mean 'algol68/1/c.a68'?"}},
      {"echo 'lacks = [\"f1\"]' >>liar.toml; elab conform --impl liar.toml suite --section 1",
       2,
       {"can try none of the 1 selected cases", "it needs f1"}},
      {"elab conform --impl liar.toml suite --shard 9/9 --report r.json; cat r.json",
       0,
       {"0 of 0 passed", R"("elab-version": ")", R"("paths": [)"}},
      {R"sh(printf '(*---\nsection = "program"\nexpect = {verdict = "defined", output = ""}\n---*)' >suite/1/e.elan
        elab conform --impl liar.toml suite --report r.json; cat r.json)sh",
       0,
       {R"("total": 5)"}},
  });
}

TEST(Conform, OutlastsImplementationsThatMisbehave) {
  expect({
      {with_fakes + "fake hangs 'sleep 60'; fake crashes 'kill -SEGV $$'; fake floods 'yes x';"
                    "elab conform suite/1 --impl hangs.toml --timeout 0.1",
       1,
       {"time-out", "within 0.1 s"}},
      {"elab conform suite/1 --impl crashes.toml --impl floods.toml --impl honest.toml --max-output 1K",
       1,
       {"== crashes\ncrash", "signal 11", "== floods\nwrong-output", "cap on output", "honest: 1 of 1 passed"}},
  });
}

TEST(Conform, KeepsWhatWasFinishedAtAnInterrupt) {
  expect({
      {with_fakes + R"(fake stuck "grep -q f21 {file} && echo \$\$ >$PWD/pid && kill -INT \$PPID && sleep 60; echo x"
        mkdir tmp; TMPDIR=tmp elab conform --impl stuck.toml suite --jobs 1 --timeout 0 --report r.json; echo status $?
        rmdir tmp && ! kill -0 $(cat pid))",
       0,
       {"4 of 4 passed", "interrupted", "status 130"}},
      {"elab merge r.json", 2, {"r.json: this run was interrupted"}},
  });
}

TEST(Conform, DrawsProgressOnlyOnATerminal) {
  expect({{with_fakes + "TERM=xterm script -qec 'elab conform --impl honest.toml suite' /dev/null | tr -d '\\033'",
           0,
           {"[------------------------] 0/5", "\r[K", "5 of 5 passed"}}});
}

TEST(Conform, LosesNoFileToAMistake) {
  expect({
      {with_fakes + "echo kept >r.json; echo 'needs = [\"no-such-linker\"]' >>liar.toml;"
                    "elab conform --impl liar.toml suite --report r.json; cat r.json",
       0,
       {"cannot start 'no-such-linker'", "is liar installed?", "kept"}},
      {"elab conform --impl honest.toml suite --html honest.toml", 2, {"does not write over"}},
      {"elab conform --impl honest.toml suite --html r --junit ./r", 2, {"two reports"}},
      {"elab merge r.json --report r.json; cat r.json", 0, {"does not write over", "kept"}},
  });
}

TEST(Merge, MakesOfShardsWhatOneRunGives) {
  expect({
      {with_fakes +
           "elab conform --impl liar.toml --impl honest.toml suite --report one.json --html one.html >one.txt;"
           "parallel --will-cite elab conform --impl liar.toml --impl honest.toml suite --shard {}/3 "
           "--report s{}.json ::: 1 2 3; elab merge s3.json s1.json s2.json --report all.json --html all.html >all.txt;"
           "echo status $?; cmp one.json all.json && cmp one.html all.html && cmp one.txt all.txt",
       0,
       {"shard", "status 1"}},
      {"elab merge s1.json s3.json", 2, {"liar: the shard 2/3 is missing"}},
      {"elab merge s1.json s1.json s2.json s3.json", 2, {"the shard 1/3 is given twice"}},
      {"elab merge one.json all.json", 2, {"both have a result of liar for algol68/1/c.a68"}},
      {"elab conform --impl liar.toml suite --section 2 --shard 1/3 --report s1.json; elab merge s?.json",
       2,
       {"same cases and filters"}},
      {"elab merge one.txt", 2, {"one.txt: this is not one of Elab's reports"}},
      {"{ echo '{\"format\":'; yes [ | head -n 500000; yes ] | head -n 500000; echo }; } >r.json; elab merge r.json",
       2,
       {"nested too deep"}},
      {"elab run hello.a68 --report r.json; elab merge r.json", 2, {"r.json: this is a report on one program"}},
      {": >r.json; elab merge r.json", 2, {"r.json: it is empty"}},
  });
}

}  // namespace
}  // namespace elab::cli
