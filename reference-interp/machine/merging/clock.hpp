// What one process or semaphore knows to be over: for each process, the time up to which its actions are.
#pragma once

#include <cstdint>
#include <memory>

namespace elab::machine {

// A copy takes no time, and to catch up takes only as long as the two clocks have news for each other. So thousands of
// processes can each have a clock that tells of all the others.
class Clock {
 public:
  struct Node;

  // Zero if nothing is known of the process.
  [[nodiscard]] std::uint64_t time_of(std::uint64_t process) const;
  void set(std::uint64_t process, std::uint64_t time);
  // Takes the later of the two times for each process.
  void catch_up(Clock const& other);

 private:
  std::shared_ptr<Node const> root_;
};

}  // namespace elab::machine
