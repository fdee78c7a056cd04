// Aligns two outputs by their longest common run of lines.
#include "conformance/reports/differences.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "conformance/cases/texts.hpp"
#include "support/text/counted.hpp"

namespace elab::conformance {
namespace {

using Lines = std::vector<std::string_view>;

Lines lines_of(std::string_view text) {
  text = without_final_line_ends(text);
  return text.empty() ? Lines{} : split(text, "\n");
}

// The work grows as the product of the lengths, so only the lines that follow the first difference closely are aligned.
std::vector<DiffLine> aligned(Lines const& ours, Lines const& theirs) {
  constexpr std::size_t window = 300;
  auto const same = static_cast<std::size_t>(std::ranges::mismatch(ours, theirs).in1 - ours.begin());
  std::size_t const rows = std::min(ours.size() - same, window);
  std::size_t const columns = std::min(theirs.size() - same, window);
  std::vector<std::vector<int>> common(rows + 1, std::vector<int>(columns + 1));
  for (std::size_t i = rows; i-- > 0;)
    for (std::size_t j = columns; j-- > 0;)
      common[i][j] =
          ours[same + i] == theirs[same + j] ? common[i + 1][j + 1] + 1 : std::max(common[i + 1][j], common[i][j + 1]);

  std::vector<DiffLine> lines;
  for (std::size_t i = 0; i < same; ++i) lines.push_back({' ', std::string(ours[i])});
  for (std::size_t i = 0, j = 0; i < rows || j < columns;) {
    if (i < rows && j < columns && ours[same + i] == theirs[same + j]) {
      lines.push_back({' ', std::string(ours[same + i++])});
      ++j;
    } else if (j == columns || (i < rows && common[i + 1][j] >= common[i][j + 1])) {
      lines.push_back({'-', std::string(ours[same + i++])});
    } else {
      lines.push_back({'+', std::string(theirs[same + j++])});
    }
  }
  if (same + rows < ours.size() || same + columns < theirs.size()) lines.push_back({'@', "the rest is not compared"});
  return lines;
}

}  // namespace

std::vector<DiffLine> diff_of(std::string_view expected, std::string_view printed) {
  constexpr std::size_t context = 2;
  std::vector<DiffLine> const all = aligned(lines_of(expected), lines_of(printed));
  std::vector<DiffLine> shown;
  std::size_t left_out = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    bool is_near = false;
    for (std::size_t near = i - std::min(i, context); near < all.size() && near <= i + context; ++near)
      is_near = is_near || all[near].mark != ' ';
    if (!is_near) {
      ++left_out;
      continue;
    }
    if (left_out > 0) shown.push_back({'@', counted(left_out, "line") + " as expected"});
    left_out = 0;
    shown.push_back(all[i]);
  }
  return shown;
}

std::string diff_text(std::string_view expected, std::string_view printed, std::size_t most_lines) {
  std::vector<DiffLine> lines = diff_of(expected, printed);
  if (lines.size() > most_lines) {
    lines.resize(most_lines);
    lines.back() = {'@', "and more"};
  }
  std::string text;
  for (DiffLine const& line : lines) text += fmt::format("{} {}\n", line.mark, line.text);
  return text;
}

}  // namespace elab::conformance
