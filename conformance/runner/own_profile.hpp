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

// Nothing if the profile gives the case the outcome that it expects.
std::optional<Demand> demand_under(Profile own, Case const& tried);

}  // namespace elab::conformance
