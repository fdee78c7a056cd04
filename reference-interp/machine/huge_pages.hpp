// Asks the system for huge pages, once a run has outgrown a few small ones. Each page that is first touched costs a
// fault, and on a virtual machine the faults of a megabyte can take longer than all else that a short program does.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <cstdint>

namespace elab::machine {

inline constexpr std::size_t huge_page_bytes = std::size_t{2} << 20U;

// The bytes from `address` to where a huge page can begin.
inline std::size_t distance_to_huge_page(void const* address) {
  return (0 - reinterpret_cast<std::uintptr_t>(address)) % huge_page_bytes;
}

// It is only advice, so it does not matter if the system refuses.
inline void prefer_huge_pages(std::byte* begin, std::byte* end) {
  ::madvise(begin, static_cast<std::size_t>(end - begin), MADV_HUGEPAGE);
}

}  // namespace elab::machine
