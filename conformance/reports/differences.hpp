// The difference between an expected output and an actual one, line by line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace elab::conformance {

struct DiffLine {
  char mark;  // '-' for a line that was only expected, '+' for one that was only printed, ' ' for both, '@' for a gap
  std::string text;
};

// Only the lines near a difference are given.
std::vector<DiffLine> diff_of(std::string_view expected, std::string_view printed);

// Each line after its mark, and no more than `most_lines` of them.
std::string diff_text(std::string_view expected, std::string_view printed, std::size_t most_lines);

}  // namespace elab::conformance
