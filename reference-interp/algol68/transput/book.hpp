#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "reference-interp/machine/heap.hpp"
#include "reference-interp/machine/setting.hpp"

namespace elab::algol68 {

// RR 10.3.1.1.c
struct Position {
  std::int64_t page = 1;
  std::int64_t line = 1;
  std::int64_t character = 1;
};

// RR 10.3.1.1.a: a compressible book of sequential access that is being written. It has no physical end, and nothing
// can return to an earlier line, so it holds only the line of its logical end.
class Book {
 public:
  // Finished lines are handed to `device`, if there is one.
  Book(machine::Heap& heap, machine::Host* device) : heap_(heap), device_(device) {}

  [[nodiscard]] bool is_logical_end(Position position) const { return position.character > std::ssize(line_); }

  // RR 10.3.3.1.b, for each character.
  void put(Position position, std::string_view characters);
  // RR 10.3.1.6.c, d: compresses the line at the logical end. On the device, `separator` follows it.
  void end_line(char separator);
  // Hands over a line that will never be ended.
  void flush();

 private:
  machine::Heap& heap_;
  machine::Host* device_;
  std::string line_;
  std::size_t charged_ = 0;
};

}  // namespace elab::algol68
