// For each rule, some case of the suite fails when Elab overlooks it.
#include <gtest/gtest.h>
#include <sys/resource.h>

#include <algorithm>

#include "conformance/runner/trial.hpp"
#include "conformance/runner/within.hpp"
#include "conformance/teeth/switches.hpp"
#include "support/catalogue/catalogue.hpp"

namespace elab::conformance {
namespace {

// Without a rule, Elab may crash or never end, so a child tries it. Either counts as failing the case.
bool passes_without(std::string const& rule_id, Case const& tried) {
  return holds_in_child([&] {
    rlimit const seconds{5, 5};
    ::setrlimit(RLIMIT_CPU, &seconds);
    turn_off(rule_id);
    return !classify(tried.expect, observe_within(tried, false), true).is_failure();
  });
}

TEST(Teeth, SomeCaseFailsWithoutEachRule) {
  std::vector<Case> const cases = read_cases({"conformance/suite"});
  ASSERT_FALSE(catalogue().empty());
  for (CatalogueEntry const& rule : catalogue()) {
    // A warning changes no verdict; and a case holds its metadata, so none is an empty file.
    if (rule.is_warning || rule.id.ends_with(".empty-text")) continue;
    // The case must pass with no rule off, or its failure would show nothing.
    auto const bites = [&](Case const& tried) {
      return tried.expect.rule == rule.id && passes_without("none", tried) && !passes_without(rule.id, tried);
    };
    EXPECT_TRUE(std::ranges::any_of(cases, bites))
        << "no case fails without " << rule.id << " (" << rule.section << ")";
  }
}

}  // namespace
}  // namespace elab::conformance
