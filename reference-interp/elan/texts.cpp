#include "reference-interp/elan/texts.hpp"

#include <algorithm>
#include <limits>

#include "support/findings/finding.hpp"

namespace elab::elan {
namespace {

using machine::Kind;
using machine::Value;

constexpr std::size_t longest_text = std::numeric_limits<std::uint32_t>::max();

// It comes before the characters.
struct Extent {
  std::uint32_t used;
  std::uint32_t room;
};

Extent& extent_of(Value text) { return *static_cast<Extent*>(text.block()->bytes()); }
char* first_of(Value text) { return reinterpret_cast<char*>(&extent_of(text) + 1); }

void require_length(std::size_t length) {
  if (length > longest_text) limit_reached("text", {}, "a text would have more characters than Elab can hold");
}

Value empty_text(machine::Heap& heap, std::size_t room) {
  Value const text = Value::of_block(Kind::boxed, heap.allocate(0, machine::primal_scope, sizeof(Extent) + room));
  extent_of(text).room = static_cast<std::uint32_t>(room);
  return text;
}

Value extended(Value text, std::string_view more) {
  Extent& extent = extent_of(text);
  std::ranges::copy(more, first_of(text) + extent.used);
  extent.used += static_cast<std::uint32_t>(more.size());
  return Value::of_block(Kind::boxed, text.block(), extent.used);
}

}  // namespace

std::string_view characters_of(Value text) { return {first_of(text), text.index()}; }

Value new_text(machine::Heap& heap, std::string_view characters) {
  require_length(characters.size());
  return extended(empty_text(heap, characters.size()), characters);
}

Value concatenation(machine::Heap& heap, Value text, std::string_view more) {
  std::size_t const length = text.index() + more.size();
  require_length(length);
  if (extent_of(text).used == text.index() && length <= extent_of(text).room) return extended(text, more);
  Value const roomier = empty_text(heap, std::min(length + length / 2, longest_text));
  return extended(extended(roomier, characters_of(text)), more);
}

void require_room_for_text(machine::Heap& heap, std::size_t length) {
  require_length(length);
  heap.charge(length);
  heap.refund(length);
}

}  // namespace elab::elan
