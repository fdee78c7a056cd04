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

}  // namespace elab::cli
