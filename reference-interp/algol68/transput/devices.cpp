// Passes lines between the standard files and the host's streams.
#include "reference-interp/algol68/transput/devices.hpp"

#include <algorithm>

#include "support/findings/finding.hpp"

namespace elab::algol68 {
namespace {

// So much of a line, at least, is held back in case it is backspaced over.
constexpr std::size_t held_back = std::size_t{1} << 20;
constexpr std::size_t buffer_bytes = std::size_t{1} << 16;

}  // namespace

Position OutputDevice::limited(Position wanted) { return std::min(wanted, logical_end_); }

void OutputDevice::put(Position at, std::string_view characters) {
  auto const back = static_cast<std::size_t>(logical_end_.character - at.character);
  if (back > held_.size())
    limit_reached("transput", {},
                  "the program writes over characters that Elab has already sent out, because input was awaited or "
                  "because they are more than a million places back in the line");
  if (back == 0)
    held_ += characters;
  else
    held_.replace(held_.size() - back, characters.size(), characters);
  logical_end_.character = std::max(logical_end_.character, at.character + std::ssize(characters));
  if (held_.size() > 2 * held_back) hand_over(held_.size() - held_back);
}

void OutputDevice::hand_over(std::size_t count) {
  if (count == 0) return;
  (host_.*stream_)({held_.data(), count});
  held_.erase(0, count);
}

void OutputDevice::end_with(char separator, Position next) {
  held_ += separator;
  flush();
  logical_end_ = next;
}

void InputDevice::read_line() {
  line_.clear();
  start_ = next_;
  while (true) {
    auto const* const end = std::ranges::find_if(unread_, [](char c) { return c == '\n' || c == '\f'; });
    auto const length = static_cast<std::size_t>(end - unread_.begin());
    charge_.cover(line_.size() + length);
    line_ += unread_.substr(0, length);
    if (end != unread_.end()) {
      next_ = *end == '\n' ? start_.next_line() : start_.next_page();
      return unread_.remove_prefix(length + 1);
    }
    prompts_.flush();
    buffer_.resize(buffer_bytes);
    unread_ = {buffer_.data(), host_.read(buffer_)};
    exhausted_ = unread_.empty();
    if (exhausted_) return;
  }
}

void InputDevice::read_lines_before(Position limit) {
  while (!exhausted_ && next_ < limit) read_line();
}

// A page is taken to have more lines until its form feed has been read.
Position InputDevice::bounds(Position at) {
  read_lines_before(at.next_line());
  std::int64_t const lines = next_.page == at.page ? unbounded : start_.line - (line_.empty() ? 1 : 0);
  return {unbounded, lines, at.line == start_.line ? std::ssize(line_) : 0};
}

bool InputDevice::logical_file_ended(Position at) {
  read_lines_before(at.next_line());
  return exhausted_ && at >= end_of_line();
}

Position InputDevice::limited(Position wanted) {
  read_lines_before(wanted);
  return exhausted_ ? std::min(wanted, end_of_line()) : wanted;
}

}  // namespace elab::algol68
