// What a standard case asks of an implementation that has a profile of its own.
#pragma once

#include <optional>
#include <string>

#include "conformance/cases/case.hpp"

namespace elab::conformance {

struct Demand {
  Expectation expect;
  bool is_departure = false;  // it differs by a named feature, and not only by a choice that the definition leaves open
  std::string obstacle;       // why nothing can be asked, if that is so
};

// Whether the profile gives the case the verdict and the output that it expects.
bool is_as_expected(Case const& tried, Profile const& profile);

// Nothing if the profile gives the case the outcome that it expects.
std::optional<Demand> demand_under(Profile own, Case const& tried);

}  // namespace elab::conformance
