// RR 2.1.4.2.e, 2.1.4.3: the tree of active actions, and the choice of the one that goes on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>

#include "reference-interp/machine/action.hpp"

namespace elab::machine {

struct Collateral;
struct Fiber;

// A direct action of a collateral action, or the elaboration of the program.
struct Branch {
  enum class State : std::uint8_t { fresh, begun, completed };

  std::uint32_t slot = 0;   // small, and used again once the collateral action has ended
  std::uint32_t index = 0;  // among the direct actions
  std::uint64_t number = 0;
  std::uint32_t depth = 0;
  State state = State::fresh;
  Collateral* collateral = nullptr;  // null for the program
  Branch* sibling = nullptr;         // the next
  Collateral* inner = nullptr;       // the collateral action that it now consists of
  Branch* process = nullptr;         // the nearest that it is, or is descended from; otherwise the program
  Collateral const* outermost_parallel = nullptr;
  Action const* next = nullptr;      // what it is about to carry out, if it has come to an inseparable action
  Action const* transput = nullptr;  // the call that it is in the middle of
  void const* halted_for = nullptr;  // of a process
  bool has_halted_process = false;
  std::uint32_t halts = 0;      // how many of the processes that it is, or is descended from, are halted
  std::uint64_t halted_at = 0;  // its place in the order in which branches ceased to be active; zero if it has not
  Fiber* fiber = nullptr;
  // Kept up only for an Observer.
  Block* environ_now = nullptr;
  std::uint32_t steps_open = 0;
};

struct Collateral {
  Branch* parent = nullptr;
  Branch* first = nullptr;
  bool is_parallel = false;
  std::size_t incomplete = 0;
  std::size_t begun = 0;  // of those
};

// Calls `visit` with each branch of the collateral action, and with each that is descended from those.
void for_each_descendent(Collateral const& collateral, std::function<void(Branch&)> const& visit);

struct Merging {
  // The branches that could go on. To take the first each time is to go from left to right.
  std::deque<Branch*> active;
  std::size_t stacks = 0;  // in use; to begin a branch before its sibling is completed takes one more
};

// "The method of choice is left undefined in this Report." What these throw ends the elaboration.
class Chooser {
 public:
  virtual ~Chooser() = default;

  // The place in `active` of the branch that goes on: it carries out its next action, if it has come to one, and runs
  // until there is a choice again. That is before each inseparable action within a collateral one, and whenever a
  // branch is initiated, completed or halted.
  virtual std::size_t choose(Merging const& merging) = 0;

  // Which of `count` answers is given, from 0, where the definition permits several and no order decides.
  virtual std::size_t pick(std::size_t /*count*/) { return 0; }

  virtual void initiated(Collateral const& /*collateral*/) {}
  // It is completed or terminated. This must not throw.
  virtual void ended(Collateral const& /*collateral*/) {}
  virtual void carrying_out(Branch const& /*branch*/, Action const& /*action*/) {}

  // The memory that it has taken for this run, which counts against the limit.
  [[nodiscard]] virtual std::size_t bytes_held() const { return 0; }
};

}  // namespace elab::machine
