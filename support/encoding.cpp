#include "support/encoding.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace elab {
namespace {

unsigned byte(char c) { return static_cast<unsigned char>(c); }
bool continues(char c) { return (byte(c) & 0xC0U) == 0x80; }

// The C0 and C1 controls, and the two code points that XML refuses.
bool is_control(std::string_view character) {
  unsigned const first = byte(character[0]);
  if (first == 0xC2) return byte(character[1]) < 0xA0;
  return (first < 0x20 && first != '\n' && first != '\t') || first == 0x7F || character == "\xEF\xBF\xBE" ||
         character == "\xEF\xBF\xBF";
}

}  // namespace

std::size_t utf8_length(std::string_view text) {
  if (text.empty()) return 0;
  unsigned const first = byte(text[0]);
  if (first < 0x80) return 1;
  if (first < 0xC2 || first > 0xF4) return 0;
  std::size_t const length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
  if (text.size() < length || !std::ranges::all_of(text.substr(1, length - 1), continues)) return 0;
  unsigned const second = byte(text[1]);
  bool const overlong = (first == 0xE0 && second < 0xA0) || (first == 0xF0 && second < 0x90);
  bool const no_character = (first == 0xED && second > 0x9F) || (first == 0xF4 && second > 0x8F);
  return overlong || no_character ? 0 : length;
}

std::size_t count_characters(std::string_view utf8) {
  return utf8.size() - static_cast<std::size_t>(std::ranges::count_if(utf8, continues));
}

std::string as_source_text(std::string_view bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    std::size_t const length = utf8_length(bytes);
    if (length == 0) {
      text += static_cast<char>(0xC0U | byte(bytes[0]) >> 6U);
      text += static_cast<char>(0x80U | (byte(bytes[0]) & 0x3FU));
    } else if (bytes[0] != '\r') {
      text += bytes.substr(0, length);
    } else if (!bytes.starts_with("\r\n")) {
      text += '\n';
    }
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

std::string printable(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    std::size_t const length = utf8_length(bytes);
    std::string_view const character = bytes.substr(0, std::max<std::size_t>(length, 1));
    if (length != 0 && !is_control(character))
      text += character;
    else
      for (char const c : character) text += fmt::format("\\x{:02x}", byte(c));
    bytes.remove_prefix(character.size());
  }
  return text;
}

}  // namespace elab
