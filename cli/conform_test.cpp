#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

// Five cases that expect "x", in suite/, and `fake NAME SCRIPT`, which describes an implementation in NAME.toml.
std::string const with_fakes = R"sh(
for s in 1 2.1 2.2 21 3; do
  mkdir -p suite/$s
  printf '#---\nsection = "%s"\nfeatures = ["f%s"]\nexpect = {verdict = "defined", output = "x"}\n---#\n' $s $s >suite/$s/c.a68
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
      {"elab conform --impl liar.toml suite --feature g", 2, {"no case has the feature 'g'", "f21"}},
      {"elab conform --impl liar.toml suite --lang elan", 2, {"no case answers"}},
      {"for s in 0/2 3/2 1 1/ 1/2x; do elab conform --impl elab --shard $s 2>&1; done | grep -c 'is not a shard'",
       0,
       {"5"}},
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
