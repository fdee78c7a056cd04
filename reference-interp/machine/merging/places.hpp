// What an action reads and writes.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "reference-interp/machine/action.hpp"

namespace elab::machine {

// Something that an action reads or writes. Two actions conflict if one writes what the other reads or writes.
struct Place {
  static constexpr std::uint32_t all_cells = std::numeric_limits<std::uint32_t>::max();

  Block* block = nullptr;  // null for the files and books, which count as one
  std::uint32_t cell = 0;  // past the cells of a locale, whether anything is ascribed to each
  bool is_written = false;
};

// Puts in `places` those that the action would use if it were carried out now.
void find_places(Action const& action, std::vector<Place>& places);

// Only such a block is ever used as a whole.
inline bool holds_plain_elements(Block const& block) {
  return block.role == Block::Role::lendable || block.role == Block::Role::lent;
}

}  // namespace elab::machine
