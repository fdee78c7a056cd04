// Clears the sanitizers' marks from frames that are unwound or dropped.
#include "support/stacks/sanitized_stacks.hpp"

#ifdef ELAB_SANITIZE
#include <sanitizer/lsan_interface.h>

#include <utility>

#include "support/stacks/sanitizer.hpp"
#endif

namespace elab::sanitizer {

#ifdef ELAB_SANITIZE
namespace {

thread_local Reservation const* running = nullptr;

void allow_from(void const* top, Reservation const& stack) {
  auto const* const begin = static_cast<std::byte const*>(top) - 4096;
  allow(begin, static_cast<std::size_t>(stack.end() - begin));
}

}  // namespace

Reservation const* run_on(Reservation const* stack) { return std::exchange(running, stack); }

void drop_frames(void const* top, Reservation const& stack) {
  allow_from(top, stack);
  for (auto const* word = static_cast<void const* const*>(top); word < static_cast<void*>(stack.end()); ++word)
    if (*word != nullptr) __lsan_ignore_object(*word);
}

// Before a throw AddressSanitizer forgets the frames that may be unwound, but gives up beyond 64 MiB of them. The
// linker sends its calls here.
extern "C" void __real___asan_handle_no_return();
extern "C" void __wrap___asan_handle_no_return() {
  running != nullptr ? allow_from(__builtin_frame_address(0), *running) : __real___asan_handle_no_return();
}
#else
Reservation const* run_on(Reservation const* /*stack*/) { return nullptr; }
void drop_frames(void const* /*top*/, Reservation const& /*stack*/) {}
#endif

}  // namespace elab::sanitizer
