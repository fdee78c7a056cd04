// Whether a case can be put to an implementation, in what form, and what it then asks.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "conformance/runner/own_profile.hpp"
#include "conformance/runner/presentation.hpp"

namespace elab::conformance {

// All that is known of a trial before anything is run.
struct Plan {
  std::set<std::string> features;
  Presentation presentation;
  std::optional<Demand> demand;
  std::string obstacle;  // why the case is skipped, if it is
};

Plan plan_for(Case const& tried, Implementation const& implementation);

}  // namespace elab::conformance
