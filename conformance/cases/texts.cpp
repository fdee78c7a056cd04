#include "conformance/cases/texts.hpp"

#include <fmt/core.h>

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

void replace_all(std::vector<std::string>& texts, std::string_view mark, std::string const& value) {
  for (std::string& text : texts)
    for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at + value.size()))
      text.replace(at, mark.size(), value);
}

std::string clipped(std::string_view text, std::size_t most_bytes) {
  if (text.size() <= most_bytes) return std::string(text);
  return fmt::format("{}... ({} more bytes)", text.substr(0, most_bytes), text.size() - most_bytes);
}

}  // namespace elab::conformance
