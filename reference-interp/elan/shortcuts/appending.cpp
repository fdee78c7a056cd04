// Saves copying a text each time that something is appended to it. A longer text takes the spare room in the block of
// the shorter one. No program can tell, for the shorter text ends where it did, and the room is given out only once.
#include <algorithm>
#include <cstdint>

#include "reference-interp/elan/shortcuts/shortcuts.hpp"
#include "reference-interp/elan/texts.hpp"

namespace elab::elan::shortcuts {
namespace {

// The cells of a block that has spare room. That of any other text has none.
enum Cell : std::uint8_t { used, room, cells };

std::size_t count_in(machine::Block const* block, Cell cell) {
  return static_cast<std::size_t>(block->cells()[cell].integer());
}

Value extended(machine::Block* block, std::string_view more) {
  std::size_t const length = count_in(block, used) + more.size();
  std::ranges::copy(more, static_cast<char*>(block->bytes()) + count_in(block, used));
  block->cells()[used] = Value::of_integer(static_cast<std::int64_t>(length));
  return Value::of_block(Kind::boxed, block, static_cast<std::uint32_t>(length));
}

}  // namespace

Value appended_in_place(machine::Heap& heap, Value text, std::string_view more) {
  std::size_t const length = text.index() + more.size();
  machine::Block* block = text.block();
  if (block->size == cells && count_in(block, used) == text.index() && length <= count_in(block, room))
    return extended(block, more);
  std::size_t const roomier = length + length / 2;
  if (roomier > longest_text) return concatenation(heap, text, more);
  block = heap.allocate(cells, machine::primal_scope, roomier);
  block->cells()[used] = Value::of_integer(0);
  block->cells()[room] = Value::of_integer(static_cast<std::int64_t>(roomier));
  extended(block, characters_of(text));
  return extended(block, more);
}

}  // namespace elab::elan::shortcuts
