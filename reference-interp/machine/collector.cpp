// Marks the blocks that can be reached, and sweeps the rest away.
#include <algorithm>
#include <cstring>

#include "reference-interp/machine/heap.hpp"

namespace elab::machine {

Block* Heap::block_at(void const* address) const {
  std::size_t const offset =
      reinterpret_cast<std::uintptr_t>(address) - reinterpret_cast<std::uintptr_t>(space_.begin());
  std::size_t const number = offset / page_bytes;
  if (number >= pages_.size()) return nullptr;
  Page const& page = pages_[number];
  if (page.count != 0) return reinterpret_cast<Block*>(address_of(page.first));
  if (page.block_bytes == 0) return nullptr;
  std::uint32_t const start = static_cast<std::uint32_t>(offset % page_bytes) / page.block_bytes * page.block_bytes;
  return start + page.block_bytes > page_bytes ? nullptr : reinterpret_cast<Block*>(address_of(number) + start);
}

// Even a pointer that is known to be one is looked up, for it may point to an environ on a stack.
void Heap::mark(void const* address) {
  Block* const block = block_at(address);
  if (block == nullptr || block->mark != unmarked) return;
  block->mark = marked;
  grey_.push_back(block);
}

[[gnu::no_sanitize_address]] void Heap::scan(void const* begin, void const* end) {
  auto const* word = static_cast<void const* const*>(begin);
  for (; word < end; ++word) mark(*word);
  scanned_ += static_cast<std::size_t>(static_cast<char const*>(end) - static_cast<char const*>(begin));
}

void Heap::trace() {
  while (!grey_.empty()) {
    Block const* const block = grey_.back();
    grey_.pop_back();
    mark(block->link);
    for (Value const* cell = block->cells(); cell != block->cells() + block->size; ++cell)
      if (cell->has_block()) mark(cell->block());
  }
}

// Gives whether any block of the page lives on.
bool Heap::sweep_shared(std::size_t page) {
  std::size_t const block_bytes = pages_[page].block_bytes;
  std::size_t const count = page_bytes / block_bytes;
  auto const block = [&](std::size_t i) { return reinterpret_cast<Block*>(address_of(page) + i * block_bytes); };
  std::size_t first_alive = 0;
  while (first_alive < count && block(first_alive)->mark != marked) ++first_alive;
  if (first_alive == count) return false;

  Block*& list = free_list(block_bytes);
  for (std::size_t i = count; i-- > 0;) {
    if (block(i)->mark == marked) {
      block(i)->mark = unmarked;
      scanned_ += block_bytes;
      continue;
    }
    if (block(i)->mark != unused) {
      sanitizer::allow(block(i), block_bytes);
      std::memset(block(i), 0, block_bytes);
      sanitizer::forbid(block(i) + 1, block_bytes - sizeof(Block));
    }
    block(i)->link = list;
    list = block(i);
  }
  return true;
}

void Heap::sweep() {
  free_.fill(nullptr);
  for (auto& [block_bytes, list] : free_medium_) list = nullptr;
  for (std::size_t page = 0; page < pages_.size();) {
    std::size_t const count = pages_[page].count;
    if (count != 0) {
      auto* const block = reinterpret_cast<Block*>(address_of(page));
      if (block->mark == marked) {
        block->mark = unmarked;
        scanned_ += count * page_bytes / 4;  // it is read in order, which is quick
      } else {
        release_pages(page, count);
      }
    } else if (pages_[page].block_bytes != 0 && !sweep_shared(page)) {
      release_pages(page, 1);
    }
    page += std::max<std::size_t>(count, 1);
  }
}

void Heap::collect() {
  std::size_t const bytes_before = bytes_in_use();
  ++collections_;
  scanned_ = 0;
  if (scan_stacks_) scan_stacks_();
  for (Value const& value : kept_)
    if (value.has_block()) mark(value.block());
  trace();
  sweep();
  bytes_released_ += bytes_before - bytes_in_use();
  // Growing by what a collection has to read keeps its cost in step with allocation. That is the stacks and the live
  // blocks, and only a little of each page that they lie scattered over.
  collect_at_ = bytes_in_use() + std::max({least_growth, scanned_, bytes_in_use() / 4});
}

}  // namespace elab::machine
