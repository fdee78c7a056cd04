// Two pieces of a compiler, each tested against the oracle.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cstdint>
#include <cstdlib>
#include <elab/elab.hpp>
#include <string>

namespace my_compiler {

// The run-time system's MOD. Make it `a % b`, and RapidCheck finds the smallest operands that show the fault.
int mod(int a, int b) { return a % b < 0 ? a % b + std::abs(b) : a % b; }

// A pass that is to keep a program's meaning.
std::string without_indentation(std::string const& source) {
  std::string result;
  for (char const c : source)
    if (c != ' ' || (!result.empty() && result.back() != '\n')) result += c;
  return result;
}

std::string mod_program(int a, int b) {
  return "BEGIN print(whole((" + std::to_string(a) + ") MOD (" + std::to_string(b) + "), 0)) END";
}

RC_GTEST_PROP(Mod, YieldsWhatTheReportSays, ()) {
  int const a = *rc::gen::inRange(-1000, 1000);
  int const b = *rc::gen::distinctFrom(rc::gen::inRange(-20, 20), 0);
  elab::Result const result = elab::run(mod_program(a, b));
  RC_ASSERT(result.verdict == elab::Verdict::defined);
  RC_ASSERT(result.output == std::to_string(mod(a, b)));
}

TEST(Mod, NeedNotBeDefinedForZero) { EXPECT_EQ(elab::run(mod_program(1, 0)).verdict, elab::Verdict::undefined); }

RC_GTEST_PROP(Pass, KeepsTheOutputOfGeneratedPrograms, (std::uint64_t seed)) {
  std::string const source = elab::generate(seed).source;
  elab::Result const before = elab::run(source);
  RC_PRE(before.verdict == elab::Verdict::defined);
  elab::Result const after = elab::run(without_indentation(source));
  RC_ASSERT(after.verdict == elab::Verdict::defined);
  RC_ASSERT(after.output == before.output);
}

}  // namespace my_compiler
