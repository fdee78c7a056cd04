// Shares numbered pieces of work among threads.
#pragma once

#include <cstddef>
#include <functional>

namespace elab::conformance {

// Calls `work` with each number below `count`, in order, up to `jobs` at once. None is begun once one has given false
// or has thrown, and what was thrown is thrown again here.
void for_each_at_once(std::size_t count, std::size_t jobs, std::function<bool(std::size_t)> const& work);

}  // namespace elab::conformance
