// How many programs of the default size a second are generated, and judged, on one core.
#include <benchmark/benchmark.h>

#include "property-tests/campaigns/referee.hpp"
#include "property-tests/generators/generate.hpp"

namespace {

using elab::Language;
using namespace elab::property_tests;

enum class Work : std::uint8_t { generate, judge, judge_in_every_order };

void programs(benchmark::State& state, Language language, Work work) {
  Referee const referee(language, "standard", {});
  std::uint64_t seed = 0;
  double usable = 0;
  for ([[maybe_unused]] auto const turn : state) {
    Program const program = generate({language}, ++seed);
    if (work == Work::generate) continue;
    Ruling const ruling = work == Work::judge ? referee.first_ruling(program.text) : referee.ruling(program.text);
    usable += ruling.tried && ruling.tried->expect.verdict == elab::Verdict::defined ? 1 : 0;
  }
  state.SetItemsProcessed(state.iterations());
  if (work != Work::generate) state.counters["usable"] = {usable, benchmark::Counter::kAvgIterations};
}

constexpr int count = 500;
BENCHMARK_CAPTURE(programs, algol68_generate, Language::algol68, Work::generate)->Iterations(count);
BENCHMARK_CAPTURE(programs, algol68_judge, Language::algol68, Work::judge)->Iterations(count);
BENCHMARK_CAPTURE(programs, algol68_every_order, Language::algol68, Work::judge_in_every_order)->Iterations(count);
BENCHMARK_CAPTURE(programs, elan_every_order, Language::elan, Work::judge_in_every_order)->Iterations(count);
BENCHMARK_CAPTURE(programs, algoln_every_order, Language::algoln, Work::judge_in_every_order)->Iterations(count);

}  // namespace
