// What Elab does when it gets a signal, so that no output is lost and no child is left running.
#pragma once

#include "reference-interp/descriptor_host.hpp"

namespace elab::cli {

// Makes a closed pipe an error of writing, and a crash an exit with the status of a fault in Elab.
void handle_signals();

// While this lasts, a signal that ends the process first writes what the host holds back.
class FlushOnSignal {
 public:
  explicit FlushOnSignal(DescriptorHost& host);
  FlushOnSignal(FlushOnSignal const&) = delete;
  FlushOnSignal& operator=(FlushOnSignal const&) = delete;
  ~FlushOnSignal();
};

// From now on, Ctrl-C and its like only set this flag, so that child processes can be ended first.
std::atomic<bool> const& defer_interrupts();
// Ends the process by the signal that was deferred, if one was.
void obey_deferred_interrupt();

}  // namespace elab::cli
