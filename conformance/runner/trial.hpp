// One case on one implementation: whether it can be tried, and whether what happened earns credit or blame.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "conformance/cases/case.hpp"
#include "conformance/runner/observe.hpp"
#include "conformance/runner/results.hpp"

namespace elab::conformance {

// The details of an undefined case, for an implementation that is no oracle.
constexpr char const* noticed_detail = "noticed";
constexpr char const* not_noticed_detail = "not noticed";

struct Trial {
  Result result = Result::skipped;
  std::string detail;
  Observation observed;
  std::string program;  // see Presentation
  int first_line = 1;
  std::vector<std::string> features;    // that the case uses or declares
  std::optional<Expectation> demanded;  // by the implementation's profile, in place of what the case expects
  double seconds = 0;

  [[nodiscard]] bool is_failure() const { return conformance::is_failure(result); }
};

// How what was observed answers to what is expected.
Trial classify(Expectation const& expect, Observation const& observed, bool is_oracle);

// Whether `try_case` would run anything for it.
bool can_be_tried(Case const& tried, Implementation const& implementation);

// These throw InputError if the implementation is not installed.

// A rejection of an illegal case passes here, though it may have any cause.
Trial try_alone(Case const& tried, Implementation const& implementation, Caps const& caps);

// The same, but that rejection passes only if the legal twin is accepted. For a case that names none, the simplest
// program stands in. `try_legal`, if given, tries the twin, and may remember it.
Trial try_case(Case const& tried, Implementation const& implementation, Caps const& caps,
               std::function<Trial(Case const&)> const& try_legal = {});

}  // namespace elab::conformance
