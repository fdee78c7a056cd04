#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>

#include "reference-interp/machine/heap.hpp"
#include "reference-interp/machine/setting.hpp"
#include "reference-interp/machine/value.hpp"
#include "support/span.hpp"

namespace elab::machine {

class Processes;

// RR 2: the hypothetical computer, in so far as all three languages share it.
class Machine {
 public:
  explicit Machine(Setting const& setting);
  Machine(Machine const&) = delete;
  Machine& operator=(Machine const&) = delete;
  ~Machine();

  // Carries out the elaboration of a program, on a stack that only the limit on memory bounds.
  void run(std::function<void()> const& elaboration);

  // Counts a call, a jump or a turn of a loop. Whatever can go on for long must count steps.
  void step(Span at) {
    if (--steps_before_poll_ == 0) [[unlikely]]
      poll(at);
  }

  // Whatever recurs without bound asks first whether the stack is low, and if so does its work through `deeper`.
  [[nodiscard]] bool stack_is_low() const {
    char const here = 0;
    return reinterpret_cast<std::uintptr_t>(&here) < stack_mark_;
  }
  Value deeper(Span at, std::function<Value()> const& action);

  // RR 10.2.4: a parallel action of `count` processes. What one of them throws terminates the others.
  void in_parallel(std::size_t count, std::function<void(std::size_t)> const& process);
  // RR 2.1.4.3.f: halts the present process until `resume(reason)`. False if nothing is left that could resume it.
  [[nodiscard]] bool halt(void const* reason);
  void resume(void const* reason);

  [[nodiscard]] Setting const& setting() const { return setting_; }
  [[nodiscard]] Profile const& profile() const { return setting_.profile; }
  [[nodiscard]] Heap& heap() { return heap_; }

 private:
  void poll(Span at);
  void allow_steps();

  std::uint64_t steps_before_poll_ = 0;
  std::uintptr_t stack_mark_ = 0;
  Heap heap_;
  Setting setting_;
  std::uint64_t steps_at_poll_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::unique_ptr<Processes> processes_;
};

}  // namespace elab::machine
