// Searches for the mergings of collateral actions that have different outcomes.
#pragma once

#include <cstdint>
#include <functional>

#include "reference-interp/machine/merging/orders.hpp"

namespace elab::machine {

// What cut a search short.
enum class Shortfall : std::uint8_t {
  none,
  stopped,       // by the caller
  actions,       // one collateral action has more than `most_contested_actions`
  answers,       // one run has as many answers that the definition leaves open
  unrepeatable,  // the same choices did not give the same run
};
inline constexpr std::size_t most_contested_actions = 4096;

// Thrown through a run that could give only what others give. It is to be let pass.
struct Redundant {};

// Elaborates the program afresh with the chooser. The schedule is that of the run once it is over.
using Run = std::function<void(Chooser&, Schedule const&)>;

// RR 2.1.4.2.e: makes runs, from left to right first, until each merging has the outcome of one of them. `may_go_on` is
// asked before each but the first.
Shortfall search_mergings(Run const& run, std::function<bool()> const& may_go_on);

}  // namespace elab::machine
