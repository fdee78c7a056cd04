#pragma once

#include <cstddef>
#include <string>

#include "support/finding.hpp"

namespace elab {

// Throws LimitReached for a construct that lies so deep. The walks over a tree rely on this bound for their stack.
inline void limit_nesting(std::size_t depth, Span at) {
  constexpr std::size_t deepest = 10'000;
  if (depth > deepest)
    limit_reached(
        "nesting", at,
        "constructs are nested more than " + std::to_string(deepest) + " deep; that is fixed, so declare some apart");
}

}  // namespace elab
