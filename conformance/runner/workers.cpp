// The threads take the numbers from one counter.
#include "conformance/runner/workers.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace elab::conformance {

void for_each_at_once(std::size_t count, std::size_t jobs, std::function<bool(std::size_t)> const& work) {
  std::atomic<std::size_t> next = 0;
  auto const take_turns = [&] {
    try {
      for (std::size_t i = next++; i < count; i = next++)
        if (!work(i)) next = count;
    } catch (...) {
      next = count;
      throw;
    }
  };
  std::vector<std::future<void>> workers(std::min(std::max<std::size_t>(jobs, 1), count));
  for (std::future<void>& worker : workers) worker = std::async(std::launch::async, take_turns);
  for (std::future<void>& worker : workers) worker.get();
}

}  // namespace elab::conformance
