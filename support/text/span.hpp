// A place in a program's text.
#pragma once

#include <cstdint>

namespace elab {

// A stretch of source text, as byte offsets into a Sources. Offsets start at 1, so Span{} is no place.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] constexpr bool is_nowhere() const { return begin == 0; }
  [[nodiscard]] constexpr Span through(Span last) const { return {begin, last.end}; }
};

}  // namespace elab
