// Reads the oracle's outcome as what an implementation did.
#include "conformance/runner/within.hpp"

#include "reference-interp/string_host.hpp"

namespace elab::conformance {

Observation observe_within(Case const& tried, bool is_literal) {
  using End = Observation::End;
  StringHost host(tried.input);
  Outcome const outcome = oracle::run(tried.source, tried.language,
                                      {.profile = profile_of(tried),
                                       .limits = {.steps = 10'000'000},
                                       .host = host,
                                       .is_literal = is_literal,
                                       .arguments = tried.arguments});
  Observation observed{.end = End::completed, .output = host.output()};
  if (outcome.verdict == Verdict::defined) return observed;
  observed.end = outcome.verdict == Verdict::illegal     ? End::rejected
                 : outcome.verdict == Verdict::undefined ? End::stopped
                                                         : End::limited;
  observed.rule = outcome.findings.front().rule;
  observed.line = outcome.sources.position_of(outcome.findings.front().span).line;
  return observed;
}

}  // namespace elab::conformance
