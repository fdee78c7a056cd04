#include <gtest/gtest.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <map>

#include "conformance/teeth/switches.hpp"
#include "conformance/trial.hpp"
#include "reference-interp/string_host.hpp"
#include "support/catalogue.hpp"

namespace elab::conformance {
namespace {

using End = Observation::End;

Observation observe_within(Case const& tried) {
  Profile const profile = Profile::load(tried.profile);
  StringHost host(tried.input);
  Outcome const outcome = oracle::run(tried.source, tried.language, {profile, {.steps = 10'000'000}, host});
  Observation observed{.end = End::completed, .output = host.output()};
  if (outcome.verdict == Verdict::defined) return observed;
  observed.end = outcome.verdict == Verdict::illegal     ? End::rejected
                 : outcome.verdict == Verdict::undefined ? End::stopped
                                                         : End::limited;
  observed.rule = outcome.findings.front().rule;
  observed.line = outcome.sources.position_of(outcome.findings.front().span).line;
  return observed;
}

// Without a rule, Elab may crash or never end, so a child tries it. Either counts as failing the case.
bool passes_without(std::string const& rule_id, Case const& tried) {
  pid_t const child = ::fork();
  if (child < 0) throw std::runtime_error("cannot fork");
  if (child == 0) {
    rlimit const no_core{};
    rlimit const seconds{5, 5};
    ::setrlimit(RLIMIT_CORE, &no_core);
    ::setrlimit(RLIMIT_CPU, &seconds);
    turn_off(rule_id);
    try {
      ::_exit(classify(tried.expect, observe_within(tried), true).is_failure() ? 1 : 0);
    } catch (...) {
      ::_exit(1);
    }
  }
  int status = 0;
  ::waitpid(child, &status, 0);
  return status == 0;
}

// Only a case whose verdict a rule decides can depend on it.
std::multimap<std::string, Case> cases_by_deciding_rule() {
  std::multimap<std::string, Case> cases;
  for (Case const& tried : read_cases({"conformance/suite"}))
    if (tried.expect.verdict == Verdict::illegal || tried.expect.verdict == Verdict::undefined)
      cases.emplace(observe_within(tried).rule, tried);
  return cases;
}

TEST(Teeth, SomeCaseFailsWithoutEachRule) {
  std::multimap<std::string, Case> const cases = cases_by_deciding_rule();
  ASSERT_FALSE(catalogue().empty());
  for (CatalogueEntry const& rule : catalogue()) {
    if (rule.is_warning) continue;
    auto const [first, last] = cases.equal_range(rule.id);
    // A case must pass when a rule that there is not is turned off, or its failure would show nothing.
    auto const bites = [&](auto const& one) {
      return passes_without("none", one.second) && !passes_without(rule.id, one.second);
    };
    EXPECT_TRUE(std::any_of(first, last, bites)) << "no case fails without " << rule.id << " (" << rule.section << ")";
  }
}

}  // namespace
}  // namespace elab::conformance
