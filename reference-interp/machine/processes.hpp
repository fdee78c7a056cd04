#pragma once

#include <cstdint>
#include <deque>
#include <exception>
#include <functional>
#include <list>
#include <memory>
#include <vector>

#include "reference-interp/machine/heap.hpp"
#include "support/span.hpp"

namespace elab::machine {

// RR 2.1.4.3 and 10.2.4: the processes of a program, each on a stack of its own. One is active at a time, and they
// take turns in a fixed order, so that a run can be repeated. See Machine for what the operations mean.
class Processes {
 public:
  // `stack_mark` is kept at the address below which the active process must call `deeper`.
  Processes(Heap& heap, std::size_t most_bytes, std::uintptr_t& stack_mark);
  Processes(Processes const&) = delete;
  Processes& operator=(Processes const&) = delete;
  ~Processes();

  void run(std::function<void()> const& elaboration);
  Value deeper(Span at, std::function<Value()> const& action);
  void in_parallel(std::size_t count, std::function<void(std::size_t)> const& process);
  bool halt(void const* reason);
  void resume(void const* reason);
  void take_turns();

 private:
  struct Process;

  Process& initiate(Process* parent, std::function<void()> action);
  void schedule();
  void suspend();
  void terminate(Process& process);
  void scan_stacks();

  Heap& heap_;
  std::size_t most_bytes_;
  std::uintptr_t& stack_mark_;
  std::list<Process> all_;
  std::vector<std::unique_ptr<Reservation>> spare_stacks_;
  std::deque<Process*> ready_;
  std::vector<Process*> halted_;
  Process* active_ = nullptr;
  std::exception_ptr abandoned_for_;
};

}  // namespace elab::machine
