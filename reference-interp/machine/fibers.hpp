// The stacks of an elaboration and of its processes.
#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <list>
#include <memory>
#include <vector>

#include "reference-interp/machine/heap.hpp"
#include "support/findings/limits.hpp"
#include "support/text/span.hpp"

namespace elab::machine {

struct Fiber;

// The stack that the elaboration of one level of nesting may take, its locale aside.
inline constexpr std::size_t bytes_a_level = std::size_t{26} << 10;

// The stacks that an elaboration runs on, one at a time. Each is counted against the limit on memory as it grows.
class Fibers {
 public:
  // What a fiber does. It throws nothing, and gives the fiber that goes on after it, if any.
  using Body = std::function<Fiber*()>;

  // `stack_mark` is kept at the address below which the running fiber must call `deeper`. Beyond that, each stack
  // has room for a tree as deep as the limit on nesting.
  Fibers(Heap& heap, Limits const& limits, std::uintptr_t& stack_mark);
  Fibers(Fibers const&) = delete;
  Fibers& operator=(Fibers const&) = delete;
  ~Fibers();

  Fiber* create(Body body);
  void run(Fiber* first);
  void switch_to(Fiber* next);
  // Unwinds the stack of a fiber that is not running.
  void destroy(Fiber* fiber);
  [[nodiscard]] std::size_t count() const;

  // With `unwinds_undefined`, UndefinedAt is thrown through the whole stack, however deep that is.
  Value deeper(Span at, std::function<Value()> const& action, bool unwinds_undefined);

 private:
  [[nodiscard]] std::unique_ptr<Reservation> new_stack() const;
  void scan_stacks();

  Heap& heap_;
  std::size_t tree_bytes_;
  std::size_t stack_bytes_;
  std::uintptr_t& stack_mark_;
  std::list<Fiber> all_;
  std::vector<std::unique_ptr<Reservation>> spare_stacks_;
  Fiber* running_ = nullptr;
  Fiber* next_ = nullptr;
  std::exception_ptr abandoned_for_;
};

}  // namespace elab::machine
