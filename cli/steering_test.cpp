// A fault that many programs meet does not keep `fuzz` from the others.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

// Its common fault is to refuse structures. Only past that does it meet its rare one, with some numbers.
std::string const with_two_faults = R"(
cat >check.awk <<'END'
/STRUCT/ { common = 1 }
/[0-9][0-9]7/ { rare = 1 }
END { if (common || rare) { print common ? "error: no structures" : "error: unlucky number"; exit 1 } }
END
cat >two.toml <<'END'
format = 1
implementation = "two"
languages = ["algol68"]
check = ["awk", "-f", "{here}/check.awk", "{file}"]
run = ["{elab}", "run", "{file}"]
rejection = { statuses = [1] }
END
)";
std::string const campaign =
    "elab fuzz --impl two.toml --lines 1 --near-misses 0 --without "
    "books,edges-of-formats,edges-of-shape,edges-of-slices,edges-of-values,ladders,stand-back-scripts ";

TEST(Steering, ACommonFaultIsAvoidedAndARareOneFound) {
  std::string const steered = "grep avoided elab-fuzz/*/journal.jsonl";
  expect({
      {with_two_faults + campaign + "--count 44 --jobs 2 --report one.json",
       1,
       {"no structures", "avoided them: structures", "44 programs"}},
      {"test $(" + steered + " | wc -l) -ge 18 && " + steered + " | grep -c 'no structures'", 1, {"0\n"}},
      // The case of a steered program names the command that makes it again.
      {"set -- $(grep -l 'unlucky.*--without [^ ]*structures' elab-fuzz/*/*.a68);"
       "$(grep -o 'elab gen [^)]*' $1) | tail -n +2 | awk -f check.awk",
       1,
       {"unlucky number"}},
      // One shard finds the journal of the whole run, and the other must learn the same by itself.
      {campaign + "--count 44 --shard 1/2 --report s1.json; mv elab-fuzz first;" + campaign +
           "--count 44 --shard 2/2 --jobs 1 --report s2.json; elab merge s1.json s2.json --report all.json; cmp "
           "one.json all.json",
       0,
       {"22 results are from an earlier run"}},
      {"rm -r elab-fuzz; mv first elab-fuzz;" + campaign + "--count 21 --no-steering --report r.json; cat r.json",
       0,
       {"--no-steering", R"("avoided": [])"}},
  });
}

}  // namespace
}  // namespace elab::cli
