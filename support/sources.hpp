#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.hpp"

namespace elab {

// One file of a program: UTF-8, each line ended by a line feed alone.
struct Source {
  std::string name;
  std::string text;
  std::uint32_t offset = 0;  // of text[0], as a Span counts
};

// Where a span begins. Lines and columns start at 1, and columns count characters.
struct Position {
  std::string_view file;
  int line = 0;
  int column = 0;
  std::string_view line_text;
};

// The program's own file, which is the first, and those that it includes.
class Sources {
 public:
  Source const& add(std::string name, std::string text);
  [[nodiscard]] Source const& program() const { return files_.front(); }
  [[nodiscard]] Source const& file_of(Span span) const;
  [[nodiscard]] Position position_of(Span span) const;
  [[nodiscard]] std::string_view text_of(Span span) const;

 private:
  std::deque<Source> files_;
  std::vector<std::vector<std::uint32_t>> line_starts_;
};

}  // namespace elab
