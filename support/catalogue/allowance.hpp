// The time, size and depth that checking a program is allowed.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>

#include "support/findings/limits.hpp"
#include "support/text/sources.hpp"
#include "support/text/span.hpp"

namespace elab {

// Keeps the checking of one program within the limits. Whatever passes one throws LimitReached.
class Allowance {
 public:
  explicit Allowance(Limits const& limits) : limits_(limits), most_nesting_(limits.nesting) {}

  // Calls `checking` on a stack that has room for as deep a tree as `nest` lets through.
  void on_deep_stack(std::function<void()> const& checking);

  // Whatever can go on for long must take steps, which look at the clock.
  void step(Span at) {
    if (limits_.seconds > 0 && ++steps_ % 64 == 0) look_at_clock(at);
  }
  void admit(Source const& source) const;
  void count_symbol(Span at);
  // A construct lies so deep. The walks over a tree rely on this bound for their stack.
  void nest(std::size_t depth, Span at) {
    if (depth > deepest_) nest_deeper(depth, at);
    step(at);
  }
  [[nodiscard]] std::size_t deepest() const { return deepest_; }
  [[nodiscard]] Limits const& limits() const { return limits_; }

 private:
  void look_at_clock(Span at) const;
  void nest_deeper(std::size_t depth, Span at);

  Limits limits_;
  std::size_t most_nesting_;
  std::size_t deepest_ = 0;
  std::size_t symbols_ = 0;
  std::size_t steps_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace elab
