// What `gen --mutate` and `fuzz --mutate` do for a user.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

std::string const suite = std::filesystem::current_path().native() + "/conformance/suite";

// A case that reads its input, and would be undefined without it.
std::string const reading_case =
    "mkdir -p cases; printf '%s\\n' '#---' 'section = \"10.3\"' 'input = \"41\"' "
    "'expect = { verdict = \"defined\", output = \"42\" }' '---#' "
    "'BEGIN INT n; read (n); print (whole (n + 1, 0)) END' > cases/a.a68; ";

// An implementation that is Elab, but for what the filter does to the output.
std::string described(std::string const& filter) {
  return R"(echo "elab run \$1 > out; s=\$?; )" + filter + R"( out; exit \$s" > impl.sh; )" +
         R"(printf '%s\n' 'format = 1' 'implementation = "fake"' 'languages = ["algol68", "algoln"]' )" +
         R"("run = [\"sh\", \"$PWD/impl.sh\", \"{file}\"]" 'rejection = { statuses = [1] }' > impl.toml; )";
}

TEST(Mutate, AMutantIsMadeAgainByItsFirstLine) {
  expect({{"for s in $(seq 30); do elab gen --mutate " + suite +
               "/algoln/R7 --seed $s > m.aln; head -1 m.aln >> stamps;"
               " $(sed -n '1s/.*: //p' m.aln) | cmp - m.aln || exit 1; done; cat stamps",
           0,
           {".aln --splice "}},
          {"cp hello.a68 'a #b.a68'; elab gen --mutate 'a #b.a68' --without replace-unit > m.a68; elab run m.a68 &&"
           " eval \"$(sed -n '1s/.*: \\(.*\\) #$/\\1/p' m.a68)\" | cmp - m.a68",
           0,
           {}}});
}

TEST(Mutate, ACaseLosesItsHeaderAndKeepsItsInput) {
  expect({{reading_case + "elab gen --mutate cases/a.a68 --without splice,move-phrase,replace-unit > m.a68; cat m.a68;"
                          " ! grep -e expect -e --- m.a68",
           0,
           {"It is defined, given the input of its case", "It was changed by"}},
          {reading_case + "elab fuzz --impl elab --mutate cases --count 10 --jobs 1", 0, {"10 programs, 10 passed"}}});
}

TEST(Mutate, AProgramKeepsItsStropping) {
  expect(
      {{"echo '.begin .int i = 7; print (i + 1) .end' > p.a68; for s in 1 2 3 4 5 6; do"
        " elab gen --mutate p.a68 --seed $s --without replace-unit,move-phrase,edge-constant > m.a68;"
        " grep -qi '[.]begin' m.a68 && elab run m.a68 || exit 1; done",
        0,
        {"+8"}}});
}

TEST(Mutate, ACampaignFindsAFaultAndBeginsAnewWhenAProgramChanges) {
  std::string const fuzz = "elab fuzz --impl impl.toml --mutate own --count 3 --near-misses 0 --jobs 1";
  expect({{"mkdir own; echo 'begin let x be 7; print x; print 7 end' > own/p.aln; " + described("tr 7 8 <") + fuzz,
           1,
           {"NEW", "wrong-output"}},
          {"cat elab-fuzz/*/wrong-output-*", 0, {"reduced from", "elab gen --mutate own/p.aln", "print 7"}},
          {fuzz, 1, {"from an earlier run"}},
          {"echo 'begin let x be 3; print x end' > own/p.aln; " + fuzz + " 2>&1 | grep -c 'earlier run'", 1, {"0\n"}}});
}

TEST(Mutate, BadInputIsNamed) {
  expect({{"elab gen --mutate nowhere", 2, {"there is no file or folder nowhere"}},
          {"mkdir none; elab gen --mutate none", 2, {"there are no programs in none"}},
          {"echo '(SKIP' > open.a68; elab gen --mutate open.a68", 2, {"no mutator can change open.a68", "must parse"}},
          {"elab gen --mutate hello.a68 --without unions", 2, {"there is no mutator 'unions'", "wrap-unit"}},
          {"elab gen --mutate hello.a68 --near-miss", 2, {"--mutate goes with none of"}},
          {"elab gen --splice hello.a68", 2, {"--splice needs --mutate"}},
          {"echo dummy > p.aln; elab gen --mutate hello.a68 --splice p.aln", 2, {"no program in the language"}},
          {"elab fuzz --impl elab --mutate " + suite + "/algoln/R7/mutual-recursion.aln",
           2,
           {"only cases that are illegal"}}});
}

}  // namespace
}  // namespace elab::cli
