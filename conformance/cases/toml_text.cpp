// Quotes a string, and breaks a long list into lines.
#include "conformance/cases/toml_text.hpp"

#include <fmt/core.h>

#include <cstddef>

#include "support/text/words.hpp"

namespace elab::conformance {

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

}  // namespace elab::conformance
