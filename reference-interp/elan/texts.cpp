// Makes texts, each in a block of its own.
#include "reference-interp/elan/texts.hpp"

#include <algorithm>

#include "support/findings/finding.hpp"

namespace elab::elan {
namespace {

using machine::Value;

void require_length(std::size_t length) {
  if (length > longest_text) limit_reached("text", {}, "a text would have more characters than Elab can hold");
}

Value text_of(machine::Heap& heap, std::string_view front, std::string_view back) {
  std::size_t const length = front.size() + back.size();
  require_length(length);
  machine::Block* const block = heap.allocate(0, machine::primal_scope, length);
  std::ranges::copy(back, std::ranges::copy(front, static_cast<char*>(block->bytes())).out);
  return Value::of_block(machine::Kind::boxed, block, static_cast<std::uint32_t>(length));
}

}  // namespace

std::string_view characters_of(Value text) { return {static_cast<char const*>(text.block()->bytes()), text.index()}; }

Value new_text(machine::Heap& heap, std::string_view characters) { return text_of(heap, characters, ""); }

Value concatenation(machine::Heap& heap, Value text, std::string_view more) {
  return text_of(heap, characters_of(text), more);
}

void require_room_for_text(machine::Heap& heap, std::size_t length) {
  require_length(length);
  heap.charge(length);
  heap.refund(length);
}

}  // namespace elab::elan
