// Compares two outputs line by line.
#include "conformance/runner/wrong_line.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "conformance/cases/texts.hpp"

namespace elab::conformance {

bool fills_lines(Implementation const& implementation) {
  return std::ranges::count(implementation.lacks, "compressible-stand-out-channel") != 0;
}

void drop_filling(std::string& output) {
  std::string lines;
  for (std::string_view const line : split(output, "\n"))
    lines.append(line.substr(0, line.find_last_not_of(' ') + 1)) += '\n';
  lines.pop_back();
  output = std::move(lines);
}

std::string difference(std::string_view printed, std::string_view expected) {
  auto const shown = [](std::vector<std::string_view> const& lines, std::size_t index) {
    constexpr std::size_t most = 200;
    if (index >= lines.size()) return std::string("nothing");
    return fmt::format("\"{}\"{}", lines[index].substr(0, most), lines[index].size() > most ? "..." : "");
  };
  std::vector<std::string_view> const ours = split(without_final_line_ends(expected), "\n");
  std::vector<std::string_view> const theirs = split(without_final_line_ends(printed), "\n");
  auto const index = static_cast<std::size_t>(std::ranges::mismatch(ours, theirs).in1 - ours.begin());
  return fmt::format("{}printed {}, not {}",
                     ours.size() + theirs.size() > 2 ? fmt::format("on line {} ", index + 1) : "", shown(theirs, index),
                     shown(ours, index));
}

WrongLine first_wrong_line(std::string_view printed, std::string_view expected) {
  constexpr std::size_t margin = 1000;  // a line that floods the output is cut off at no fixed place
  std::vector<std::string_view> ours = split(expected, "\n");
  std::vector<std::string_view> theirs = split(printed, "\n");
  ours.resize(std::max(ours.size(), theirs.size()));
  theirs.resize(ours.size());
  auto const [our, their] = std::ranges::mismatch(ours, theirs);
  if (our == ours.end()) return {};
  return {std::string(their->substr(0, our->size() + margin)), std::string(*our)};
}

}  // namespace elab::conformance
