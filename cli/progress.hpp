// Shows how far a long command has come.
#pragma once

#include <chrono>
#include <cstdint>
#include <string_view>

namespace elab::cli {

// One line on standard error that is drawn over and over, and rubbed out at the end. Only a terminal gets it.
class Progress {
 public:
  Progress();
  Progress(Progress const&) = delete;
  Progress& operator=(Progress const&) = delete;
  ~Progress() { clear(); }

  // With no total there is no bar. One thread at a time may call this, as often as it likes.
  void show(std::uint64_t done, std::uint64_t total, std::string_view note);
  // Makes room for other text.
  void clear();

 private:
  bool is_wanted_;
  bool is_drawn_ = false;
  std::chrono::steady_clock::time_point drawn_at_;
};

}  // namespace elab::cli
