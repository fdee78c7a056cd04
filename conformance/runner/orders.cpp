#include "conformance/runner/orders.hpp"

#include <algorithm>

#include "reference-interp/exploration.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::conformance {
namespace {

// There is no bound on time, so that the result is the same on every machine.
constexpr machine::Limits limits{.steps = 100'000, .memory = std::size_t{256} << 20U};
constexpr Bounds bounds{.runs = 500};

bool could_be_of_another_order(Case const& tried, Trial const& trial) {
  using End = Observation::End;
  End const end = trial.observed.end;
  return tried.expect.verdict == Verdict::defined && trial.is_failure() &&
         (end == End::completed || end == End::stopped);
}

}  // namespace

void allow_any_order(Case const& tried, Trial& trial) {
  if (!could_be_of_another_order(tried, trial)) return;
  Profile const profile = Profile::load(tried.profile);
  StringHost host(tried.input);
  Exploration const found = oracle::explore(tried.source, tried.language, {profile, limits, host}, bounds);

  Expectation const permitted{.outputs = found.permitted_outputs()};
  // What the case expects is from the definition. Elab may add to it only if it finds that too.
  auto const is_expected = [&](std::string const& output) {
    return !classify(tried.expect, {.output = output}, false).is_failure();
  };
  if (std::ranges::none_of(permitted.outputs, is_expected)) return;

  if (!classify(permitted, trial.observed, false).is_failure())
    trial.detail = "by another order of elaboration";
  else if (found.verdict == Verdict::undefined)
    trial.detail = "the program is undefined in another order of elaboration";
  else
    return;
  trial.result = Result::pass;
}

}  // namespace elab::conformance
