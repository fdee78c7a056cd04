// Stops a program that writes more than it is allowed.
#pragma once

#include <string>
#include <string_view>

#include "support/findings/finding.hpp"

namespace elab {

// Counts what a host writes, on both its outputs. Zero bytes is no limit.
class OutputLimit {
 public:
  explicit OutputLimit(std::size_t most_bytes) : most_bytes_(most_bytes) {}

  // Gives `write` as much of the text as is allowed. The limit is reached once, so that what is written while the run
  // is wound up cannot interrupt that.
  void pass(std::string_view text, auto const& write) {
    if (most_bytes_ == 0) return write(text);
    if (bytes_ > most_bytes_) return;
    write(text.substr(0, most_bytes_ - bytes_));
    bytes_ += text.size();
    if (bytes_ > most_bytes_)
      limit_reached(
          "output", {},
          "the program wrote more than " + std::to_string(most_bytes_) + " bytes; raise that with --max-output");
  }

 private:
  std::size_t most_bytes_;
  std::size_t bytes_ = 0;
};

}  // namespace elab
