// Splits, trims, compares and clips texts.
#include "conformance/cases/texts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace elab::conformance {

std::vector<std::string_view> split(std::string_view text, std::string_view separator) {
  std::vector<std::string_view> pieces;
  for (std::size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
    pieces.push_back(text.substr(0, at));
    text.remove_prefix(at + separator.size());
  }
  pieces.push_back(text);
  return pieces;
}

std::string replaced(std::string text, std::string_view mark, std::string_view value) {
  for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at + value.size()))
    text.replace(at, mark.size(), value);
  return text;
}

void replace_all(std::vector<std::string>& texts, std::string_view mark, std::string const& value) {
  for (std::string& text : texts) text = replaced(std::move(text), mark, value);
}

bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

std::string_view trimmed(std::string_view text) {
  constexpr char const* blanks = " \t\r\n";
  text = text.substr(0, text.find_last_not_of(blanks) + 1);
  return text.substr(std::min(text.find_first_not_of(blanks), text.size()));
}

std::string_view without_final_line_ends(std::string_view text) {
  return text.substr(0, text.find_last_not_of('\n') + 1);
}

bool is_among(std::string const& output, std::vector<std::string> const& outputs) {
  return std::ranges::any_of(outputs, [&](std::string const& other) {
    return without_final_line_ends(other) == without_final_line_ends(output);
  });
}

std::string clipped(std::string_view text, std::size_t most_bytes) {
  if (text.size() <= most_bytes) return std::string(text);
  return fmt::format("{}... ({} more bytes)", text.substr(0, most_bytes), text.size() - most_bytes);
}

}  // namespace elab::conformance
