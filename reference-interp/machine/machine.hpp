// What every interpreter asks of the machine: steps, stack, storage and collateral actions.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <type_traits>

#include "reference-interp/machine/action.hpp"
#include "reference-interp/machine/heap.hpp"
#include "reference-interp/machine/observer.hpp"
#include "reference-interp/machine/setting.hpp"
#include "reference-interp/machine/value.hpp"
#include "support/text/span.hpp"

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

  // Throws LimitReached if the time is up. `step` does this now and then.
  void read_clock(Span at) const;

  // Whatever recurs without bound asks first whether the stack is low, and if so does its work through `deeper`.
  [[nodiscard]] bool stack_is_low() const {
    char const here = 0;
    return reinterpret_cast<std::uintptr_t>(&here) < stack_mark_;
  }
  Value deeper(Span at, std::function<Value()> const& action);

  // Whether there is a chooser or an observer. If so, a language binds elaborators that call all that follows; if not,
  // it may bind quicker ones that leave it out.
  [[nodiscard]] bool is_watched() const { return is_watched_; }

  // RR 2.1.4.2.f: `action(0)` to `action(count - 1)`, merged in time. What one of them throws terminates the others.
  // So does a jump, if `action` yields values; that jump is then the yield, which is otherwise empty.
  template <class Direct>
  [[gnu::always_inline]] Value collaterally(std::size_t count, Direct action) {
    auto const yield_of = [action](std::size_t i) {
      if constexpr (std::is_void_v<decltype(action(i))>) {
        return action(i), Value::empty();
      } else {
        return action(i);
      }
    };
    if (is_watched_) [[unlikely]]
      return merge_copy(count, yield_of);
    for (std::size_t i = 0; i < count; ++i)
      if (Value const yield = yield_of(i); yield.is(Kind::jumped)) return yield;
    return Value::empty();
  }

  // Each of these comes just before the inseparable action that it names, and lets other actions go first. So nothing
  // that a name refers to may be read before the call and relied on after it. No name here is nil or undefined.
  void before(Action::Kind kind, Value name, Fields fields, Span at) {
    if (is_watched_) [[unlikely]]
      act(kind, name, fields, at);
  }
  void before_dereferencing(Value name, Fields fields, Span at) {
    before(Action::Kind::dereferencing, name, fields, at);
  }
  void before_assigning(Value name, Value value, Fields fields, Span at) {
    if (is_watched_) [[unlikely]]
      assigning(name, value, fields, at);
  }
  void before_ascribing(Environ* e, std::uint32_t cell, Span at) {
    if (is_watched_) [[unlikely]]
      ascribing(e, cell, at);
  }
  void before_transput(Span at) { before(Action::Kind::transput, {}, 0, at); }
  // The same, for a call that dereferences or assigns as a part of its one inseparable action.
  Value as_transput(Span at, std::function<Value()> const& call);
  // Where such a call calls a routine of the program, its action ends, and another begins afterwards.
  Value apart_from_transput(std::function<Value()> const& action);

  // Which of `count` answers is given, from 0, where the definition permits several. Without a chooser, the first.
  std::size_t pick(std::size_t count);

  // For a trace, and only if there is an observer: `action` is a step in `e`, or all that is done in a new environ.
  [[nodiscard]] Observer* observer() const { return setting_.observer; }
  [[nodiscard]] Branch& running() const;
  Value as_step(Step const& step, Environ* e, std::function<Value()> const& action);
  Value within(Environ* established, Locale const& locale, std::function<Value()> const& action);

  // RR 10.2.4: a parallel action of `count` processes. What one of them throws terminates the others.
  void in_parallel(std::size_t count, std::function<void(std::size_t)> const& process);
  // RR 2.1.4.3.f: halts the present process until `resume(reason)`. False if nothing is left that could resume it.
  [[nodiscard]] bool halt(void const* reason);
  void resume(void const* reason);

  [[nodiscard]] Setting const& setting() const { return setting_; }
  [[nodiscard]] Profile const& profile() const { return setting_.profile; }
  [[nodiscard]] Heap& heap() { return heap_; }

 private:
  // The copy keeps the caller's variables out of memory when it is not watched.
  template <class Direct>
  [[gnu::cold, gnu::noinline]] Value merge_copy(std::size_t count, Direct action) {
    return merge(count, std::ref(action));
  }
  Value merge(std::size_t count, std::function<Value(std::size_t)> const& action);
  void act(Action::Kind kind, Value name, Fields fields, Span at);
  void assigning(Value name, Value value, Fields fields, Span at);
  void ascribing(Environ* e, std::uint32_t cell, Span at);
  void poll(Span at);
  void allow_steps();

  std::uint64_t steps_before_poll_ = 0;
  std::uintptr_t stack_mark_ = 0;
  bool is_watched_;
  Heap heap_;
  Setting setting_;
  std::uint64_t steps_at_poll_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::unique_ptr<Processes> processes_;
};

}  // namespace elab::machine
