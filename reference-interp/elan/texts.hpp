// Values of the type TEXT. One is the first `index()` bytes of a block, and those never change.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>

#include "reference-interp/machine/heap.hpp"

namespace elab::elan {

inline constexpr std::size_t longest_text = std::numeric_limits<std::uint32_t>::max();

std::string_view characters_of(machine::Value text);

// These three throw LimitReached if a text of that length cannot be made.
machine::Value new_text(machine::Heap& heap, std::string_view characters);
machine::Value concatenation(machine::Heap& heap, machine::Value text, std::string_view more);
void require_room_for_text(machine::Heap& heap, std::size_t length);

}  // namespace elab::elan
