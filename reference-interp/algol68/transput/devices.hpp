// The books that are the host's streams. Access is sequential and they cannot be reset, so each holds only one line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reference-interp/algol68/transput/text.hpp"
#include "reference-interp/machine/setting.hpp"

namespace elab::algol68 {

// A compressible book that is being written.
class OutputDevice final : public Text {
 public:
  using Stream = void (machine::Host::*)(std::string_view);
  OutputDevice(machine::Host& host, Stream stream, Position size) : host_(host), stream_(stream), size_(size) {}

  Position bounds(Position at) override { return bounds_within(size_, at); }
  Position limited(Position wanted) override;
  void put(Position at, std::string_view characters) override;
  void end_line() override { end_with('\n', logical_end_.next_line()); }
  void end_page() override { end_with('\f', logical_end_.next_page()); }

  // Hands the host all that is held of the line.
  void flush() { hand_over(held_.size()); }

 private:
  void hand_over(std::size_t count);
  void end_with(char separator, Position next);

  machine::Host& host_;
  Stream stream_;
  Position size_;
  Position logical_end_;
  std::string held_;  // the characters just before the logical end
};

// A book that is filled from standard input as it is read.
class InputDevice final : public Text {
 public:
  // `prompts` is flushed whenever input is awaited.
  InputDevice(machine::Heap& heap, machine::Host& host, OutputDevice& prompts)
      : host_(host), prompts_(prompts), charge_(heap) {}

  Position bounds(Position at) override;
  bool logical_file_ended(Position at) override;
  Position limited(Position wanted) override;
  char character(Position at) override { return line_[static_cast<std::size_t>(at.character - 1)]; }

 private:
  void read_lines_before(Position limit);
  void read_line();
  [[nodiscard]] Position end_of_line() const { return {start_.page, start_.line, std::ssize(line_) + 1}; }

  machine::Host& host_;
  OutputDevice& prompts_;
  std::vector<char> buffer_;
  std::string_view unread_;  // of the buffer
  std::string line_;
  Position start_;  // of that line
  Position next_;   // the start of the line after it
  bool exhausted_ = false;
  Charge charge_;
};

}  // namespace elab::algol68
