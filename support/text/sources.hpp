// The files of a program, and the places in them.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "support/text/span.hpp"

namespace elab {

// One file of a program: UTF-8, each line ended by a line feed alone.
struct Source {
  std::string name;
  std::string text;
  std::uint32_t offset = 0;   // of text[0], as a Span counts
  bool is_too_large = false;  // to be read, so it has no text
};

// The name of a program that is in no file, and so has no folder.
inline constexpr std::string_view name_of_no_file = "<stdin>";

// Where a span begins. Lines and columns start at 1, and columns count characters.
struct Position {
  std::string_view file;
  int line = 0;
  int column = 0;
  std::string_view line_text;
  std::size_t bytes_before = 0;  // in that line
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
  struct Index {
    std::vector<std::uint32_t> line_starts;
    std::vector<std::uint32_t> characters;  // before each stretch of the text, since a line may be very long
  };

  std::deque<Source> files_;
  std::vector<Index> indexes_;
};

}  // namespace elab
