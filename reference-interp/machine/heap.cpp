// Hands out blocks from pages, within the limit on memory.
#include "reference-interp/machine/heap.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstring>

#include "reference-interp/machine/huge_pages.hpp"
#include "support/findings/finding.hpp"

namespace elab::machine {
namespace {

// A heap of so few pages is left on the system's small ones.
constexpr std::size_t few_pages = 8;

// Whether `bytes` are to be had, from what is `unused` and from a list of free blocks.
bool has_room(std::size_t bytes, std::size_t unused, Block const* list, std::size_t block_bytes) {
  for (; unused < bytes && list != nullptr; list = list->link) unused += block_bytes;
  return unused >= bytes;
}

}  // namespace

// Twice the limit, so that gaps between large blocks do not count against a program.
Heap::Heap(std::size_t most_bytes, bool collects_always)
    : most_bytes_(most_bytes), collects_always_(collects_always), space_(2 * most_bytes + least_growth) {}

void Heap::exhausted() const {
  if (space_.size() < most_bytes_)
    limit_reached("memory", {}, "the program needs more memory than the system leaves it; raise that with ulimit -v");
  limit_reached("memory", {},
                fmt::format("the program needs more memory than it is allowed ({} MiB); raise that with --max-memory",
                            most_bytes_ >> 20));
}

void Heap::charge(std::size_t bytes) {
  auto const fits = [&] { return bytes <= most_bytes_ && bytes_in_use() + charged_ + bytes <= most_bytes_; };
  if (!fits()) collect();
  if (!fits()) exhausted();
  charged_ += bytes;
}

bool Heap::must_collect_for(std::size_t bytes) const {
  return bytes_in_use() + bytes > collect_at_ || bytes_in_use() + charged_ + bytes > most_bytes_;
}

Block*& Heap::free_list(std::size_t block_bytes) {
  return block_bytes <= small_bytes ? free_[block_bytes / grain] : free_medium_[block_bytes];
}

Block* Heap::allocate_slowly(std::size_t cells, Scope scope, std::size_t bytes) {
  if (cells > std::min<std::size_t>(most_bytes_ / sizeof(Value), any_scope) || bytes > most_bytes_) exhausted();
  if (collects_always_) collect();
  // There is always a spare byte, so that a pointer just past a block still points into it.
  std::size_t needed = (sizeof(Block) + cells * sizeof(Value) + bytes + grain) / grain * grain;
  if (needed > most_shared_bytes) {
    if (must_collect_for(needed)) collect();
    std::size_t const count = (needed + page_bytes - 1) / page_bytes;
    std::size_t const first = take_pages(count);
    std::fill_n(&pages_[first], count, Page{0, static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(count)});
    auto* block = static_cast<Block*>(std::memset(address_of(first), 0, needed));
    if (collects_always_) free_.fill(nullptr);
    return take(block, cells, scope, bytes);
  }
  if (needed > small_bytes) {
    std::size_t const step = std::bit_floor(needed) / 4;
    needed = (needed + step - 1) / step * step;
  }
  Block*& list = free_list(needed);
  if (list == nullptr && must_collect_for(page_bytes)) {
    collect();
    // A program that grows for ever would otherwise spend most of its time collecting the last of its room.
    if (!has_room(most_bytes_ / 16, most_bytes_ - bytes_in_use() - charged_, list, needed)) exhausted();
  }
  if (list == nullptr) add_page(needed);
  Block* const block = take(list, cells, scope, bytes);
  if (collects_always_) free_.fill(nullptr);  // so that the next allocation comes here too
  return block;
}

void Heap::add_page(std::size_t block_bytes) {
  std::size_t const page = take_pages(1);
  pages_[page] = {static_cast<std::uint32_t>(block_bytes), 0, 0};
  std::byte* const begin = address_of(page);
  std::memset(begin, 0, page_bytes);
  Block*& list = free_list(block_bytes);
  for (std::size_t i = page_bytes / block_bytes; i-- > 0;) {
    auto* const block = reinterpret_cast<Block*>(begin + i * block_bytes);
    block->link = list;
    list = block;
    sanitizer::forbid(block + 1, block_bytes - sizeof(Block));
  }
}

std::size_t Heap::take_pages(std::size_t count) {
  if ((used_pages_ + count) * page_bytes + charged_ > most_bytes_) exhausted();
  auto const run = std::ranges::find_if(free_runs_, [&](auto const& free) { return free.second >= count; });
  std::size_t first = pages_.size();
  if (run != free_runs_.end()) {
    run->second -= count;
    first = run->first + run->second;
    if (run->second == 0) free_runs_.erase(run);
  } else {
    // The rest of the huge page that the first few lie in is passed over for good.
    if (first <= few_pages && first + count > few_pages && space_.size() > 16 * huge_page_bytes) {
      std::byte* const huge = address_of(first) + distance_to_huge_page(address_of(first));
      prefer_huge_pages(huge, space_.end());
      first = (static_cast<std::size_t>(huge - space_.begin()) + page_bytes - 1) / page_bytes;
    }
    if ((first + count) * page_bytes > space_.size()) exhausted();
    pages_.resize(first + count);
  }
  used_pages_ += count;
  sanitizer::allow(address_of(first), count * page_bytes);
  return first;
}

void Heap::release_pages(std::size_t first, std::size_t count) {
  std::fill_n(&pages_[first], count, Page{});
  used_pages_ -= count;
  sanitizer::forbid(address_of(first), count * page_bytes);
  auto next = free_runs_.lower_bound(first);
  if (next != free_runs_.end() && next->first == first + count) {
    count += next->second;
    next = free_runs_.erase(next);
  }
  if (next != free_runs_.begin() && std::prev(next)->first + std::prev(next)->second == first) {
    std::prev(next)->second += count;
  } else {
    free_runs_.emplace_hint(next, first, count);
  }
}

}  // namespace elab::machine
