// Keeps an implementation from blame for the order in which it elaborates what is collateral.
#pragma once

#include <cstdint>

#include "conformance/cases/case.hpp"
#include "conformance/runner/observe.hpp"

namespace elab::conformance {

// RR 2.1.4.2.e: an implementation may merge collateral actions as it likes.
enum class Excuse : std::uint8_t { none, another_order, undefined_order };

// For what was observed of a defined case, if that is not what the case expects: whether some order gives it, or
// leaves the definition. The search is bounded, and what it does not find is no excuse.
Excuse excuse_by_order(Case const& tried, Observation const& observed);

}  // namespace elab::conformance
