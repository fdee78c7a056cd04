// How much time, memory and depth a program may take.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace elab {

// Elab's own limits. Zero seconds or steps is no limit. A step is a call, a jump or a turn of a loop. Checking and
// elaboration each have the whole of the time and the memory.
struct Limits {
  double seconds = 0;
  std::uint64_t steps = 0;
  std::size_t memory = std::size_t{4} << 30U;
  std::size_t nesting = 10'000;

  // Address space is reserved for these two, so they can be raised only so far.
  static constexpr std::size_t most_memory = std::size_t{1} << 42U;
  static constexpr std::size_t most_nesting = 10'000'000;

  // The memory of checking is reckoned from the text, so that what stops once stops always.
  [[nodiscard]] constexpr std::size_t checking_memory() const { return std::max(memory, std::size_t{64} << 20U); }
  [[nodiscard]] constexpr std::size_t symbols() const { return checking_memory() / 512; }
  [[nodiscard]] constexpr std::size_t source_bytes() const {
    return std::min(checking_memory() / 16, std::size_t{2} << 30U);  // a Span counts in 32 bits
  }
};

}  // namespace elab
