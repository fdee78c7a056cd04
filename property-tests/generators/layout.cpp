// Fills patterns and joins lists: on one line where they fit, and otherwise on several.
#include "property-tests/generators/layout.hpp"

#include <algorithm>
#include <stdexcept>

#include "support/text/words.hpp"

namespace elab::property_tests {
namespace {

constexpr std::size_t line_width = 72;

void append_indented(std::string& text, std::string_view piece, std::size_t indentation) {
  for (std::size_t end = piece.find('\n'); end != std::string_view::npos; end = piece.find('\n')) {
    text.append(piece.substr(0, end + 1)).append(indentation, ' ');
    piece.remove_prefix(end + 1);
  }
  text += piece;
}

}  // namespace

std::string fill(std::string_view pattern, Pieces pieces) {
  std::size_t width = pattern.size();
  std::size_t length = pattern.size();
  for (Piece const& piece : pieces) {
    width += piece.text.find('\n') == std::string::npos ? piece.text.size() : line_width;
    length += piece.text.size();
  }
  bool const is_flat = width <= line_width;

  std::string text;
  text.reserve(length);
  std::size_t next = 0;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] == '\n' && is_flat) {
      text += ' ';
      at = pattern.find_first_not_of(' ', at + 1) - 1;
    } else if (pattern[at] == '#') {
      bool const begins_line = at == 0 || pattern[at - 1] == '\n';
      bool const is_numbered = at + 1 < pattern.size() && pattern[at + 1] >= '1' && pattern[at + 1] <= '9';
      std::size_t const index = is_numbered ? static_cast<std::size_t>(pattern[++at] - '1') : next++;
      if (index >= pieces.size()) throw std::logic_error("too few pieces for " + std::string(pattern));
      append_indented(text, pieces.begin()[index].text, begins_line ? 0 : 2);
    } else {
      std::size_t const first = at;
      while (at + 1 < pattern.size() && pattern[at + 1] != '#' && pattern[at + 1] != '\n') ++at;
      text += pattern.substr(first, at + 1 - first);
    }
  }
  return text;
}

std::string listed(std::vector<std::string> const& items, std::string_view separator) {
  std::string const flat = joined(items, std::string(separator) + " ");
  bool const fits = flat.size() <= line_width && flat.find('\n') == std::string::npos;
  return fits ? flat : joined(items, std::string(separator) + "\n");
}

int count_lines(std::string_view text) { return static_cast<int>(std::ranges::count(text, '\n')) + 1; }

std::string letters_for(int number) {
  return (number >= 26 ? letters_for(number / 26) : "") + static_cast<char>('A' + number % 26);
}

}  // namespace elab::property_tests
