#pragma once

#include <cstddef>
#include <string_view>

#include "reference-interp/machine/heap.hpp"

// A TEXT is the first `index()` bytes of a block. Those never change, but a longer text may share the block.
namespace elab::elan {

std::string_view characters_of(machine::Value text);

machine::Value new_text(machine::Heap& heap, std::string_view characters);

// Takes a time that depends on `more` alone, if it is done again and again.
machine::Value concatenation(machine::Heap& heap, machine::Value text, std::string_view more);

// Throws LimitReached unless a text of this length could be made.
void require_room_for_text(machine::Heap& heap, std::size_t length);

}  // namespace elab::elan
