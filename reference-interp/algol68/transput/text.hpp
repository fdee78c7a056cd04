// What every kind of book offers a file: positions, bounds, and characters to read and write.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>

#include "reference-interp/machine/heap.hpp"

namespace elab::algol68 {

// RR 10.3.1.1.c, d: the greater position is beyond the other.
struct Position {
  std::int64_t page = 1;
  std::int64_t line = 1;
  std::int64_t character = 1;

  [[nodiscard]] Position next_line() const { return {page, line + 1, 1}; }
  [[nodiscard]] Position next_page() const { return {page + 1, 1, 1}; }
  friend std::strong_ordering operator<=>(Position const&, Position const&) = default;
};

inline constexpr std::int64_t unbounded = std::numeric_limits<std::int64_t>::max();
inline constexpr Position any_size{unbounded, unbounded, unbounded};

// RR 10.3.1.5.e: the bounds of a text whose pages and lines all have one size.
inline Position bounds_within(Position size, Position at) {
  std::int64_t const lines = at.page > size.page ? 0 : size.line;
  return {size.page, lines, at.line > lines ? 0 : size.character};
}

// RR 10.3.1.1.a, b: the text of a book, with its logical end. `at` is the current position of a file that is open on
// it.
class Text {
 public:
  virtual ~Text() = default;

  // RR 10.3.1.5.e: the number of pages, of lines in the current page, and of characters in the current line.
  virtual Position bounds(Position at) = 0;
  // RR 10.3.1.5.f, i
  virtual bool line_ended(Position at) { return at.character > bounds(at).character; }
  virtual bool logical_file_ended(Position at) { return limited({at.page, at.line, at.character + 1}) <= at; }
  // The logical end if `wanted` is beyond it, and otherwise `wanted`. The file is about to be moved there.
  virtual Position limited(Position wanted) = 0;

  // Each text has those of the rest that its channels can ask for.

  // `at` is within the line and the logical file.
  virtual char character(Position at);
  // RR 10.3.3.1.b, for each character. They fit in the line.
  virtual void put(Position at, std::string_view characters);
  // RR 10.3.3.1.b, for sequential access: output in an earlier line than the logical end's brings that end to it.
  virtual void end_at(Position /*at*/) {}
  // RR 10.3.1.6.c, d: the line, or the page, stops at the logical end, which moves on to the next.
  virtual void end_line();
  virtual void end_page();
};

// Memory that a text holds, counted against the limit for as long as this lasts.
class Charge {
 public:
  explicit Charge(machine::Heap& heap) : heap_(heap) {}
  Charge(Charge const&) = delete;
  Charge& operator=(Charge const&) = delete;
  ~Charge() { heap_.refund(charged_); }

  // A growing string or vector reserves up to twice what it holds.
  void cover(std::size_t bytes) {
    if (bytes <= charged_ / 2) return;
    std::size_t const wanted = 2 * bytes + bytes / 8;
    heap_.charge(wanted - charged_);
    charged_ = wanted;
  }

 private:
  machine::Heap& heap_;
  std::size_t charged_ = 0;
};

}  // namespace elab::algol68
