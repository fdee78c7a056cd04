// The outcomes that `explore` lists, and the orders and races of `run`.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

std::string const race = R"sh(echo '(INT n := 0; (n := n + 1, n := n + 1); print(whole(n, 0)))' >race.a68; )sh";
std::string const letters = R"sh(echo '(print("a"), print("b"), print("c"))' >letters.a68; )sh";

TEST(Explore, ListsTheOutcomesWithSchedulesThatRunReplays) {
  expect({
      {race + "elab explore race.a68", 0, {"\"2\"", "schedule: left", "\"1\"", "2 outcomes in", "is complete"}},
      {"elab explore race.a68 | sed -n 's/  schedule: //p' | xargs -I{} elab run --schedule {} race.a68", 0, {"21"}},
      {"elab explore --report r.json race.a68 >/dev/null; cat r.json",
       0,
       {R"("verdict": "defined")", R"("complete": true)", R"("outcomes")", R"("output": "2")",
        R"("schedule": "left")"}},
      {"elab explore hello.a68", 0, {"1 outcome in 1 run; the set is complete"}},
      {"elab explore nil.a68", 3, {"undefined [a68.dereference-nil] at 2:", "\"kept\"", "RR 6.2.2"}},
      {"elab explore --format json illegal.a68", 1, {R"("verdict": "illegal")", R"("outcomes": [])"}},
      {"elab explore --max-runs 2 race.a68", 4, {"is incomplete", "--max-runs"}},
      {R"(echo 'DO print((1000000 * "a", new line)) OD' | elab explore --lang algol68 - >/dev/null)", 4, {"16 MiB"}},
      {"elab explore --max-steps 9 loop.a68", 4, {"limit", "\"kept\"", "is incomplete", "--max-steps"}},
  });
}

TEST(Run, TakesOtherOrdersAndWarnsOfRaces) {
  expect({
      {letters + "elab run --order left letters.a68; elab run --order right letters.a68", 0, {"abccba"}},
      {"for s in $(seq 60); do elab run --order random --seed $s letters.a68; echo; done | sort -u | wc -l", 0, {"6"}},
      {"for s in 1 1 1 1; do elab run --order random --seed $s letters.a68; echo; done | sort -u | wc -l", 0, {"1"}},
      {race + "elab run --races race.a68",
       0,
       {"2", "race.a68:1:", "warning [race, RR 2.1.4.2.e]", "race.a68:1:", "note"}},
      {"elab run --schedule 1: race.a68", 2, {"--schedule", "is no schedule"}},
      {"elab run --schedule 0:9 race.a68", 2, {"does not fit", "not active"}},
      {"elab run --schedule 99:1 race.a68", 2, {"does not fit", "after the end"}},
      {"elab run --schedule left --order right race.a68", 2, {"give only one"}},
  });
}

}  // namespace
}  // namespace elab::cli
