// Runs an action as a coroutine, on a stack with a guard at its far end.
#include "support/stacks/deep_stack.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <exception>

#include "support/stacks/coroutine.hpp"

namespace elab {

void on_deep_stack(Reservation const& stack, std::function<void()> const& action) {
  auto const guard_bytes = 16 * static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
  ::mprotect(stack.begin(), guard_bytes, PROT_NONE);  // an overflow must not run on into other memory
  std::exception_ptr thrown;
  Coroutine(stack, [&] { thrown = Coroutine::thrown_by(action); }).resume();
  ::mprotect(stack.begin(), guard_bytes, PROT_READ | PROT_WRITE);
  if (thrown) std::rethrow_exception(thrown);
}

void on_deep_stack(std::size_t bytes, std::function<void()> const& action) {
  on_deep_stack(Reservation(bytes), action);
}

}  // namespace elab
