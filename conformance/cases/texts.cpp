#include "conformance/cases/texts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "support/text/words.hpp"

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

std::string toml_string(std::string_view text, bool is_in_comment) {
  std::string quoted = "\"";
  for (char const c : text) {
    if (c == '\n' || c == '"' || c == '\\')
      quoted += {'\\', c == '\n' ? 'n' : c};
    else if (static_cast<unsigned char>(c) < ' ' || c == '\x7f' || (is_in_comment && (c == '#' || c == '*')))
      quoted += fmt::format("\\u{:04x}", static_cast<int>(c));
    else
      quoted += c;
  }
  return quoted + '"';
}

std::string toml_list(std::vector<std::string> const& texts) {
  constexpr std::size_t width = 100;
  std::vector<std::string> lines(1);
  for (std::string const& text : texts) {
    std::string const item = toml_string(text) + (&text == &texts.back() ? "" : ",");
    if (!lines.back().empty() && lines.back().size() + item.size() > width) lines.emplace_back();
    lines.back() += (lines.back().empty() ? "" : " ") + item;
  }
  return lines.size() == 1 ? "[" + lines.front() + "]" : "[\n  " + joined(lines, "\n  ") + "\n]";
}

std::string clipped(std::string_view text, std::size_t most_bytes) {
  if (text.size() <= most_bytes) return std::string(text);
  return fmt::format("{}... ({} more bytes)", text.substr(0, most_bytes), text.size() - most_bytes);
}

}  // namespace elab::conformance
