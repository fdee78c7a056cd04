// Stand-in compilers, made of Elab, get fair verdicts from their commands alone.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

constexpr double patience = 1000;

// Each of these tests starts Elab some thousands of times, which is slow under the sanitizers.
#ifdef ELAB_SANITIZE
std::string const share = " --shard 1/20";
#define SKIP_UNDER_SANITIZERS GTEST_SKIP() << "another test takes the same paths"
#else
std::string const share;
#define SKIP_UNDER_SANITIZERS
#endif

// Describes the compiler that `script` is by its commands, and probes it.
std::string probing(std::string const& script) {
  return "cat >cc <<'END'\n" + script + R"(
END
printf 'format = 1\nimplementation = "stand-in"\nlanguages = ["algol68"]\nrun = ["sh", "{here}/cc", "{file}"]\n' >cc.toml
elab probe --impl cc.toml --out found)";
}

std::string const conform = "elab conform --impl found/implementation.toml";
std::string const fuzz = "elab fuzz --impl found/implementation.toml --lines 30 --count 20";

TEST(Probe, ACompilerThatIsRightButPartialIsNotBlamed) {
  expect({{probing(R"(
grep -q '.\{73\}' $1 && echo "error: line too long" >&2 && exit 1
sed 's/"[^"]*"//g' $1 | grep -Eq '\<(PAR|SEMA|LEVEL|FLEX|BYTES|associate)\>|LONG LONG|long long|[$]' &&
  echo "error: not yet" >&2 && exit 1
grep -q 'TO max int WHILE \(n\|rounds\) < 9' $1 && echo "integer overflow" >&2 && exit 3
exec elab run $1)"),
           0,
           {"at most 72 characters", "statuses = [1]", "statuses = [3]", "flexible-rows", "semaphores", "associate"}},
          {conform + share, 0, {", 0 failed"}},
          {conform + " --feature semaphores", 2, {"it needs"}},
          {conform + " --feature loops-to-max-int", 2, {"it needs loops-to-max-int"}},
          {fuzz, 0, {"20 passed"}}},
         patience);
}

TEST(Probe, ACompilerWithSmallNumbersIsNotBlamed) {
  SKIP_UNDER_SANITIZERS;
  expect({{R"(cat >small.toml <<'END'
format = 1
features = ["downto"]
[algol68]
max-int = 32767
extra-lengths = 1
other-max-ints = "2147483647"
bits-widths = [16, 32]
real-precisions = [24, 53]
real-exponents = [128, 1024]
flip = "1"
flop = "0"
END
)" + probing("exec elab run --profile $(dirname $0)/small.toml $1") +
               "; cat found/profile.toml",
           0,
           {R"(features = ["downto"])", "max-int = 32767", "[24, 53]", "[128, 1024]", "[16, 32]", R"(flip = "1")"}},
          {conform + share, 0, {", 0 failed"}},
          {fuzz, 0, {"20 passed"}}},
         patience);
}

TEST(Probe, FindsEachExtensionOfAProfile) {
  SKIP_UNDER_SANITIZERS;
  // A case is one file, so none can show that a file is included.
  expect({{probing("exec elab run --profile a68g $1") + R"sh( >/dev/null
             for name in $(elab rules --features | awk '$4 == "extension" { print $1 }'); do
               elab explain $name | grep -q a68g && ! grep -qF "\"$name\"" found/profile.toml && echo "<$name>"
             done | xargs echo missed:)sh",
           0,
           {"missed: <included-files>\n"}}},
         patience);
}

TEST(Probe, APlantedFaultIsStillCaught) {
  SKIP_UNDER_SANITIZERS;
  // It takes each remainder for a quotient, wants its bold words in quotes, and ends alike for each kind of error.
  expect({{probing(R"(
sed "s/'mod'/'over'/gI" $1 >changed.a68
elab run --stropping quote changed.a68 2>said
case $? in 0) ;; 1) echo "Error: no program" >&2; exit 5 ;; *) echo "stopped by a check" >&2; exit 5 ;; esac)"),
           0,
           {"Stropping: quote", "statuses = [5]", "texts = [", "routines: incompressible-stand-back-channel.",
            "tried: none"}},
          {conform + " --section 10.2.3.3", 1, {"wrong-output", "10.2.3.3.n"}},
          {fuzz + " --fail-fast", 1, {"NEW"}}},
         patience);
}

TEST(Probe, ACompilerThatAlwaysCrashesGetsNoPass) {
  expect(
      {{probing("echo oh no >&2; kill -SEGV $$"),
        2,
        {"simplest program", "BEGIN print", "/cc program.a68", "signal 11", "oh no"}},
       {"elab conform --impl cc.toml --brief" + share, 1, {"stand-in: 0 of"}},
       {"elab fuzz --impl cc.toml --lines 5 --count 3 --near-misses 50", 1, {"0 passed"}},
       // Nor does one whose crash ends as a rejection does.
       {"echo 'rejection = { statuses = [1] }' >>cc.toml; echo 'exit 1' >cc; elab conform --impl cc.toml --section 5",
        1,
        {"stand-in: 0 of"}},
       {"cp cc.toml found/implementation.toml; elab probe --impl found/implementation.toml --out found",
        2,
        {"does not write over"}}},
      patience);
}

}  // namespace
}  // namespace elab::cli
