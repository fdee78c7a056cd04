// Holds --timeout while Elab is blocked on a pipe or a terminal.
#pragma once

#include <string_view>

namespace elab {

// Once so many seconds have passed, a system call that is blocked fails with EINTR, several times a second.
// Zero is never.
void limit_waiting(double seconds);

// The reading or writing of one text.
class Wait {
 public:
  // As in "write" and "standard output". Both must outlive the Wait.
  Wait(std::string_view action, std::string_view name);

  // Throws LimitReached if the time is up, and this has not ended in a moment. So a run that has reached its limit
  // can still say so to a reader who is there.
  void go_on() const;

 private:
  std::string_view action_;
  std::string_view name_;
  unsigned first_tick_;
};

}  // namespace elab
