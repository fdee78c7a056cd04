// Address space for a stack or a heap, which may be far larger than the memory that it comes to use.
#pragma once

#include <cstddef>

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

}  // namespace elab
