// The storage in which all the values of a program are.
#pragma once

#include <array>
#include <cstddef>
#include <deque>
#include <functional>
#include <map>
#include <vector>

#include "reference-interp/machine/value.hpp"
#include "support/stacks/deep_stack.hpp"
#include "support/stacks/sanitizer.hpp"

namespace elab::machine {

// Storage, with a collector that marks and sweeps and never moves a block. Blocks are traced exactly. Stacks are
// scanned for whatever looks like a pointer into a block, so an elaboration function holds values in plain local
// variables. A value in a std::vector or any other C++ allocation is NOT seen: use a Block, or `keep`.
class Heap {
 public:
  explicit Heap(std::size_t most_bytes, bool collects_always = false);
  Heap(Heap const&) = delete;
  Heap& operator=(Heap const&) = delete;
  ~Heap() { sanitizer::allow(space_.begin(), pages_.size() * page_bytes); }

  // A block of `cells` vacant cells and then `bytes` bytes of zero.
  Block* allocate(std::size_t cells, Scope scope, std::size_t bytes = 0) {
    if (cells > small_bytes / sizeof(Value) || bytes > small_bytes) [[unlikely]]
      return allocate_slowly(cells, scope, bytes);
    std::size_t const grains = (sizeof(Block) + cells * sizeof(Value) + bytes + grain) / grain;
    if (grains >= free_.size() || free_[grains] == nullptr) [[unlikely]]
      return allocate_slowly(cells, scope, bytes);
    return take(free_[grains], cells, scope, bytes);
  }

  // A cell that is a root for as long as the heap lasts.
  Value& keep(Value value) { return kept_.emplace_back(value); }

  // `scan_stacks` is called at each collection, and passes each stack to `scan`.
  void find_roots_by(std::function<void()> scan_stacks) { scan_stacks_ = std::move(scan_stacks); }
  void scan(void const* begin, void const* end);
  void collect();

  // Counts memory that is held elsewhere, such as stacks and books, against the limit. Throws LimitReached.
  void charge(std::size_t bytes);
  void refund(std::size_t bytes) { charged_ -= bytes; }

  [[nodiscard]] std::size_t bytes_in_use() const { return used_pages_ * page_bytes; }
  [[nodiscard]] std::size_t collections() const { return collections_; }
  // Over all collections: the bytes of the pages that they gave back.
  [[nodiscard]] std::size_t bytes_released() const { return bytes_released_; }
  [[noreturn]] void exhausted() const;

 private:
  static constexpr std::size_t grain = 16;
  static constexpr std::size_t small_bytes = 512;
  static constexpr std::size_t page_bytes = std::size_t{32} << 10;
  static constexpr std::size_t most_shared_bytes = page_bytes / 4;  // a larger block has pages of its own
  static constexpr std::size_t least_growth = std::size_t{2} << 20;
  enum Mark : std::uint8_t { unused, unmarked, marked };

  struct Page {
    std::uint32_t block_bytes = 0;  // zero if the page is free or belongs to a large block
    std::uint32_t first = 0;        // of the pages of a large block
    std::uint32_t count = 0;        // of those pages; zero if the page belongs to none
  };

  // Free blocks are zero but for their link, and so is the rest of what is taken here.
  static Block* take(Block*& list, std::size_t cells, Scope scope, std::size_t bytes) {
    Block* const block = list;
    sanitizer::allow(block + 1, cells * sizeof(Value) + bytes);
    list = block->link;
    *block = {nullptr, static_cast<std::uint32_t>(cells), scope, 0, Block::Role::plain, unmarked, 0};
    return block;
  }

  Block* allocate_slowly(std::size_t cells, Scope scope, std::size_t bytes);
  Block*& free_list(std::size_t block_bytes);
  void add_page(std::size_t block_bytes);
  bool must_collect_for(std::size_t bytes) const;
  std::size_t take_pages(std::size_t count);
  void release_pages(std::size_t first, std::size_t count);
  [[nodiscard]] std::byte* address_of(std::size_t page) const { return space_.begin() + page * page_bytes; }
  [[nodiscard]] Block* block_at(void const* address) const;
  void mark(void const* address);
  void trace();
  void sweep();
  bool sweep_shared(std::size_t page);

  std::array<Block*, small_bytes / grain + 1> free_{};  // by the number of grains
  std::map<std::size_t, Block*> free_medium_;           // by the number of bytes
  std::size_t most_bytes_;
  bool collects_always_;
  Reservation space_;
  std::vector<Page> pages_;
  std::map<std::size_t, std::size_t> free_runs_;  // first page -> number of pages
  std::size_t used_pages_ = 0;
  std::size_t charged_ = 0;
  std::size_t collect_at_ = least_growth;
  std::size_t scanned_ = 0;
  std::size_t collections_ = 0;
  std::size_t bytes_released_ = 0;
  std::deque<Value> kept_;
  std::vector<Block*> grey_;
  std::function<void()> scan_stacks_;
};

}  // namespace elab::machine
