// What AddressSanitizer must be told of the memory and the stacks that Elab manages itself. In any other build these
// do nothing.
#pragma once

#include <cstddef>

#ifdef ELAB_SANITIZE
#include <sanitizer/asan_interface.h>
#endif

namespace elab::sanitizer {

#ifdef ELAB_SANITIZE
inline void forbid(void const* begin, std::size_t bytes) { __asan_poison_memory_region(begin, bytes); }
inline void allow(void const* begin, std::size_t bytes) { __asan_unpoison_memory_region(begin, bytes); }
inline void leave_for(void const* stack, std::size_t bytes) { __sanitizer_start_switch_fiber(nullptr, stack, bytes); }
inline void arrive_from(void const** stack, std::size_t* bytes) {
  __sanitizer_finish_switch_fiber(nullptr, stack, bytes);
}
#else
inline void forbid(void const* /*begin*/, std::size_t /*bytes*/) {}
inline void allow(void const* /*begin*/, std::size_t /*bytes*/) {}
inline void leave_for(void const* /*stack*/, std::size_t /*bytes*/) {}
inline void arrive_from(void const** /*stack*/, std::size_t* /*bytes*/) {}
#endif

}  // namespace elab::sanitizer
