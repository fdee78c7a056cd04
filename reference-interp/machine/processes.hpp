#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <vector>

#include "reference-interp/machine/chooser.hpp"
#include "reference-interp/machine/fibers.hpp"

namespace elab::machine {

// RR 2.1.4.2, 2.1.4.3 and 10.2.4: collateral and parallel actions. A branch runs on the stack of its parent if that is
// free, and so takes a stack of its own only when it is really merged with a sibling. Without a chooser, processes take
// turns in a fixed order, so that a run can be repeated. See Machine for what the operations mean.
class Processes {
 public:
  Processes(Heap& heap, Limits const& limits, std::uintptr_t& stack_mark, Chooser* chooser);

  void run(std::function<void()> const& elaboration);
  Value deeper(Span at, std::function<Value()> const& action);
  Value collaterally(std::size_t count, bool is_parallel, std::function<Value(std::size_t)> const& action);
  void act(Action const& action);
  bool halt(void const* reason);
  void resume(void const* reason);
  void take_turns();
  [[nodiscard]] Branch& running() const { return *merging_.active.front(); }

 private:
  struct Open;

  Branch& new_branch();
  void initiate(Open& collateral, std::size_t count);
  void carry_out(Branch& branch);
  void complete(Branch& branch);
  void end(Open& collateral);
  Fiber* work_on(Branch& branch);
  void begin(Branch& branch, Fiber* fiber);
  Fiber* fiber_for(Branch& branch);
  void go_on_with(Branch& next, Branch const& waiting);
  Branch& choose();
  void bring_forward(std::size_t place);
  void bring_forward_next_due();
  void find_deadlock(Collateral const* parallel);

  Fibers fibers_;
  Chooser* chooser_;
  Merging merging_;  // the running branch is the first
  std::vector<Branch*> halted_;
  std::deque<Branch> branches_;
  std::vector<Branch*> spare_branches_;
  std::uint64_t branches_initiated_ = 0;
  Open const* terminated_ = nullptr;  // by a branch on another stack than its parent's, which has yet to learn of it
};

}  // namespace elab::machine
