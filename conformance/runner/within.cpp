// Reads the oracle's outcome as what an implementation did, and keeps a crash within a child process.
#include "conformance/runner/within.hpp"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "reference-interp/string_host.hpp"
#include "support/files/files.hpp"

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

bool holds_in_child(std::function<bool()> const& work) {
  pid_t const child = ::fork();
  if (child < 0) fail_to("start", "a process");
  if (child == 0) {
    rlimit const no_core{};
    ::setrlimit(RLIMIT_CORE, &no_core);
    try {
      ::_exit(work() ? 0 : 1);
    } catch (...) {
      ::_exit(1);
    }
  }
  int status = 0;
  if (::waitpid(child, &status, 0) < 0) fail_to("wait for", "a process");
  return status == 0;
}

}  // namespace elab::conformance
