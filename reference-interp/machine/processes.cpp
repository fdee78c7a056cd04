// Keeps the list of active branches, and gives a branch a stack of its own only when it needs one.
#include "reference-interp/machine/processes.hpp"

#include <algorithm>
#include <utility>

#include "support/findings/finding.hpp"
#include "support/stacks/coroutine.hpp"

namespace elab::machine {
namespace {

using State = Branch::State;

// Unwinds a stack as far as a collateral action that a branch on another stack has terminated.
struct Unwinding {
  Collateral const* to;
};

// From left to right, a branch that is no process waits until its sibling is completed.
bool is_due(Branch const* branch) {
  return branch->state == State::begun || branch->collateral->is_parallel || branch->collateral->begun == 0;
}

void for_each_within(Branch& process, std::function<void(Branch&)> const& visit) {
  visit(process);
  if (process.inner != nullptr) for_each_descendent(*process.inner, visit);
}

}  // namespace

struct Processes::Open : Collateral {
  std::function<Value(std::size_t)> const& action;
  Branch* leftmost_fresh = nullptr;  // or one before it
  bool is_terminated = false;
  std::exception_ptr thrown;
  Value yield = Value::empty();

  [[nodiscard]] bool is_over() const { return incomplete == 0 || is_terminated; }
};

Processes::Processes(Heap& heap, Limits const& limits, std::uintptr_t& stack_mark, Chooser* chooser,
                     std::function<void(Span)> read_clock)
    : heap_(heap), fibers_(heap, limits, stack_mark), chooser_(chooser), read_clock_(std::move(read_clock)) {
  Branch& program = new_branch();
  program.state = State::begun;
  program.process = &program;
  merging_.active.push_back(&program);
}

void Processes::run(std::function<void()> const& elaboration) {
  std::exception_ptr thrown;
  running().fiber = fibers_.create([&]() -> Fiber* {
    thrown = Coroutine::thrown_by(elaboration);
    return nullptr;
  });
  fibers_.run(running().fiber);
  if (thrown) std::rethrow_exception(thrown);
}

// A chooser must see each collateral action that is interrupted.
Value Processes::deeper(Span at, std::function<Value()> const& action) {
  return fibers_.deeper(at, action, chooser_ != nullptr && running().collateral != nullptr);
}

Branch& Processes::new_branch() {
  if (spare_branches_.empty())
    spare_branches_.push_back(&branches_.emplace_back(Branch{.slot = static_cast<std::uint32_t>(branches_.size())}));
  Branch& branch = *spare_branches_.back();
  spare_branches_.pop_back();
  branch = {.slot = branch.slot, .number = branches_initiated_++};
  return branch;
}

// RR 2.1.4.3.b
void Processes::initiate(Open& collateral, std::size_t count) {
  Branch& parent = *collateral.parent;
  parent.inner = &collateral;
  merging_.active.pop_front();
  for (std::size_t i = count; i-- > 0;) {
    Branch& branch = new_branch();
    branch.index = static_cast<std::uint32_t>(i);
    branch.depth = parent.depth + 1;
    branch.collateral = &collateral;
    branch.sibling = std::exchange(collateral.first, &branch);
    branch.process = collateral.is_parallel ? &branch : parent.process;
    bool const is_outermost = collateral.is_parallel && parent.outermost_parallel == nullptr;
    branch.outermost_parallel = is_outermost ? &collateral : parent.outermost_parallel;
    branch.environ_now = parent.environ_now;
    branch.steps_open = parent.steps_open;
    merging_.active.push_front(&branch);
  }
  collateral.leftmost_fresh = collateral.first;
  if (chooser_ != nullptr) chooser_->initiated(collateral);
}

// RR 2.1.4.2.e
Value Processes::collaterally(std::size_t count, bool is_parallel, std::function<Value(std::size_t)> const& action) {
  Branch& parent = running();
  Open collateral{{.parent = &parent, .is_parallel = is_parallel, .incomplete = count}, action};
  struct Ending {
    Processes& processes;
    Open& collateral;
    ~Ending() { processes.end(collateral); }
  } const ending{*this, collateral};
  initiate(collateral, count);
  try {
    while (!collateral.is_over()) {
      Branch& next = choose();
      if (next.collateral == &collateral && next.state == State::fresh) {
        begin(next, parent.fiber);
        carry_out(next);
      } else {
        go_on_with(next, parent);
      }
    }
  } catch (Unwinding const& unwinding) {
    if (unwinding.to != &collateral) throw;
  }
  if (collateral.thrown) std::rethrow_exception(collateral.thrown);
  return collateral.yield;
}

void Processes::begin(Branch& branch, Fiber* fiber) {
  branch.state = State::begun;
  branch.fiber = fiber;
  ++branch.collateral->begun;
}

// To terminate the siblings is an action of its own, which any of theirs may come before.
void Processes::carry_out(Branch& branch) {
  auto& collateral = static_cast<Open&>(*branch.collateral);
  Action termination{Action::Kind::jump};
  std::exception_ptr thrown;
  Value yield;
  try {
    yield = collateral.action(branch.index);
    if (!yield.is(Kind::jumped)) return complete(branch);
  } catch (Termination const& jump) {
    thrown = std::current_exception();
    termination.at = jump.at;
    termination.surviving = jump.surviving;
  } catch (UndefinedAt const& end) {
    thrown = std::current_exception();
    termination = {Action::Kind::interruption, end.finding.span};
  }
  act(termination);
  collateral.is_terminated = true;
  collateral.thrown = thrown;
  collateral.yield = yield;
}

// RR 2.1.4.3.d
void Processes::complete(Branch& branch) {
  auto& collateral = static_cast<Open&>(*branch.collateral);
  branch.state = State::completed;
  branch.fiber = nullptr;
  --collateral.begun;
  merging_.active.pop_front();
  if (--collateral.incomplete == 0) return;
  Branch*& fresh = collateral.leftmost_fresh;
  while (fresh != nullptr && fresh->state != State::fresh) fresh = fresh->sibling;
  if (fresh != nullptr && !collateral.is_parallel)
    bring_forward(static_cast<std::size_t>(std::ranges::find(merging_.active, fresh) - merging_.active.begin()));
  bring_forward_next_due();
  if (!halted_.empty()) find_deadlock(branch.outermost_parallel);
}

// RR 2.1.4.3.d, e
void Processes::end(Open& collateral) {
  for (Branch* branch = collateral.first; branch != nullptr; branch = branch->sibling) {
    if (branch->state == State::completed) continue;
    if (branch->fiber != nullptr && branch->fiber != collateral.parent->fiber) fibers_.destroy(branch->fiber);
    if (branch->halted_for != nullptr) halted_.erase({branch->halted_for, branch});
    if (branch->halted_at != 0) continue;
    if (auto const place = std::ranges::find(merging_.active, branch); place != merging_.active.end())
      merging_.active.erase(place);
  }
  if (chooser_ != nullptr) chooser_->ended(collateral);
  for (Branch* branch = collateral.first; branch != nullptr; branch = branch->sibling)
    spare_branches_.push_back(branch);
  collateral.parent->inner = nullptr;
  merging_.active.push_front(collateral.parent);
}

// All that a branch with a stack of its own does there.
Fiber* Processes::work_on(Branch& branch) {
  auto& collateral = static_cast<Open&>(*branch.collateral);
  Fiber* next = collateral.parent->fiber;
  std::exception_ptr const thrown = Coroutine::thrown_by([&] {
    carry_out(branch);
    if (!collateral.is_over()) next = fiber_for(choose());
  });
  if (thrown) collateral.thrown = thrown;
  if (thrown || collateral.is_terminated) terminated_ = &collateral;
  branch.fiber = nullptr;
  return next;
}

Fiber* Processes::fiber_for(Branch& branch) {
  if (branch.state == State::fresh) begin(branch, fibers_.create([this, &branch] { return work_on(branch); }));
  return branch.fiber;
}

// Comes back when `waiting` is to go on.
void Processes::go_on_with(Branch& next, Branch const& waiting) {
  if (&next == &waiting) return;
  fibers_.switch_to(fiber_for(next));
  if (terminated_ != nullptr) throw Unwinding{std::exchange(terminated_, nullptr)};
}

// Choosing counts no steps, but a chooser may look at every active branch, and may keep a record of each action.
void Processes::keep_to_limits() {
  constexpr std::size_t effort_between_looks = 1024;
  effort_ += chooser_ != nullptr ? merging_.active.size() : 1;
  if (effort_ < effort_between_looks) return;
  effort_ = 0;
  read_clock_(running().next != nullptr ? running().next->at : Span{});
  std::size_t const held = chooser_ != nullptr ? chooser_->bytes_held() : 0;
  if (held <= charged_for_chooser_) return;
  heap_.charge(held - charged_for_chooser_);
  charged_for_chooser_ = held;
}

Branch& Processes::choose() {
  keep_to_limits();
  merging_.stacks = fibers_.count();
  if (chooser_ != nullptr) bring_forward(chooser_->choose(merging_));
  return running();
}

void Processes::bring_forward(std::size_t place) {
  if (place == 0) return;
  auto const chosen = merging_.active.begin() + static_cast<std::ptrdiff_t>(place);
  std::rotate(merging_.active.begin(), chosen, chosen + 1);
}

void Processes::bring_forward_next_due() {
  auto const due = std::ranges::find_if(merging_.active, is_due);
  if (due != merging_.active.end()) bring_forward(static_cast<std::size_t>(due - merging_.active.begin()));
}

void Processes::act(Action const& action) {
  Branch& branch = running();
  if (chooser_ == nullptr || branch.collateral == nullptr) return;
  if (branch.transput == nullptr) {
    branch.next = &action;
    go_on_with(choose(), branch);
    branch.next = nullptr;
  }
  chooser_->carrying_out(branch, action);
}

void Processes::take_turns() {
  Branch& branch = running();
  if (branch.outermost_parallel == nullptr || branch.transput != nullptr) return;
  merging_.active.pop_front();
  merging_.active.push_back(&branch);
  bring_forward_next_due();
  go_on_with(choose(), branch);
}

// RR 2.1.4.3.f. With nothing active in the parallel action, the last to halt learns that it is halted for ever.
void Processes::find_deadlock(Collateral const* parallel) {
  auto const is_in_it = [&](Branch const* branch) { return branch->outermost_parallel == parallel; };
  if (parallel == nullptr || std::ranges::any_of(merging_.active, is_in_it)) return;
  Branch* last = nullptr;
  for_each_descendent(*parallel, [&](Branch& branch) {
    if (branch.has_halted_process && branch.halted_at > (last != nullptr ? last->halted_at : 0)) last = &branch;
  });
  if (last == nullptr) return;
  last->halted_at = 0;
  merging_.active.push_front(last);
}

// RR 2.1.4.3.f: all that is descended from a halted process is halted too.
bool Processes::halt(void const* reason) {
  Branch& branch = running();
  if (branch.outermost_parallel == nullptr) return false;
  branch.process->halted_for = reason;
  branch.has_halted_process = true;
  halted_.emplace(reason, branch.process);
  for_each_within(*branch.process, [](Branch& within) { ++within.halts; });
  if (branch.process == &branch) {
    branch.halted_at = ++branches_halted_;
    merging_.active.pop_front();
  } else {
    for (Branch* const active : merging_.active)
      if (active->halts != 0) active->halted_at = ++branches_halted_;
    std::erase_if(merging_.active, [](Branch const* active) { return active->halts != 0; });
  }
  bring_forward_next_due();
  find_deadlock(branch.outermost_parallel);
  go_on_with(choose(), branch);
  branch.has_halted_process = false;
  return branch.halts == 0;
}

// RR 2.1.4.3.g. Branches become active again in the order in which they ceased to be.
void Processes::resume(void const* reason) {
  std::deque<Branch*>& active = merging_.active;
  std::ptrdiff_t const already_active = std::ssize(active);
  for (auto halted = halted_.lower_bound({reason, nullptr}); halted != halted_.end() && halted->first == reason;
       halted = halted_.erase(halted)) {
    halted->second->halted_for = nullptr;
    for_each_within(*halted->second, [&](Branch& within) {
      if (--within.halts == 0 && within.halted_at != 0) active.push_back(&within);
    });
  }
  std::sort(active.begin() + already_active, active.end(),
            [](Branch const* a, Branch const* b) { return a->halted_at < b->halted_at; });
  std::for_each(active.begin() + already_active, active.end(), [](Branch* resumed) { resumed->halted_at = 0; });
}

}  // namespace elab::machine
