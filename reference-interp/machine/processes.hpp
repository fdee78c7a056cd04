// Merges the branches of collateral and parallel actions, and halts and resumes processes.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <set>
#include <utility>
#include <vector>

#include "reference-interp/machine/chooser.hpp"
#include "reference-interp/machine/fibers.hpp"

namespace elab::machine {

// RR 2.1.4.2, 2.1.4.3 and 10.2.4: collateral and parallel actions. A branch runs on the stack of its parent if that is
// free, and so takes a stack of its own only when it is really merged with a sibling. Without a chooser, processes take
// turns in a fixed order, so that a run can be repeated. See Machine for what the operations mean.
class Processes {
 public:
  // `read_clock` throws LimitReached if the time is up.
  Processes(Heap& heap, Limits const& limits, std::uintptr_t& stack_mark, Chooser* chooser,
            std::function<void(Span)> read_clock);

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
  void keep_to_limits();
  void bring_forward(std::size_t place);
  void bring_forward_next_due();
  void find_deadlock(Collateral const* parallel);

  Heap& heap_;
  Fibers fibers_;
  Chooser* chooser_;
  std::function<void(Span)> read_clock_;
  std::size_t effort_ = 0;  // of choosing, since the limits were looked at
  std::size_t charged_for_chooser_ = 0;
  Merging merging_;                                   // the running branch is the first
  std::set<std::pair<void const*, Branch*>> halted_;  // the processes, by what each is halted for
  std::uint64_t branches_halted_ = 0;
  std::deque<Branch> branches_;
  std::vector<Branch*> spare_branches_;
  std::uint64_t branches_initiated_ = 0;
  Open const* terminated_ = nullptr;  // by a branch on another stack than its parent's, which has yet to learn of it
};

}  // namespace elab::machine
