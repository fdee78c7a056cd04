#pragma once

#include <cstddef>
#include <functional>

namespace elab {

// Address space that takes memory only where it is touched. It may hold what an earlier one left there.
class Reservation {
 public:
  // Reserves `wanted` bytes or, under a cap on address space, as large a fraction as leaves room for the rest of Elab.
  // Throws LimitReached if that is less than a megabyte.
  explicit Reservation(std::size_t wanted);
  Reservation(Reservation const&) = delete;
  Reservation& operator=(Reservation const&) = delete;
  ~Reservation();

  [[nodiscard]] std::byte* begin() const { return begin_; }
  [[nodiscard]] std::byte* end() const { return begin_ + size_; }
  [[nodiscard]] std::size_t size() const { return size_; }

 private:
  std::byte* begin_ = nullptr;
  std::size_t size_ = 0;
};

// Calls `action` on a stack of its own, of up to `bytes`, so that the depth of a tree is never bounded by the stack
// that the process was given. What `action` throws is thrown again here.
void on_deep_stack(std::size_t bytes, std::function<void()> const& action);
void on_deep_stack(Reservation const& stack, std::function<void()> const& action);

}  // namespace elab
