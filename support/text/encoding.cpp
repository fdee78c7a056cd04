// Measures the characters of UTF-8, and knows which are blank, pasted or unsafe to print.
#include "support/text/encoding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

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

std::size_t blank_length(std::string_view text) {
  if (text.empty()) return 0;
  if (byte(text[0]) < 0x80) return text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r') ? 1 : 0;
  for (std::string_view const space : {"\u00A0", "\u2007", "\u202F", "\uFEFF"})
    if (text.starts_with(space)) return space.size();
  return 0;
}

std::string_view after_blanks(std::string_view text) {
  while (std::size_t const length = blank_length(text)) text.remove_prefix(length);
  return text;
}

std::string what_is_pasted(std::string_view text) {
  constexpr std::array<std::array<std::string_view, 3>, 9> marks = {{{"“", "curly quote", "\""},
                                                                     {"”", "curly quote", "\""},
                                                                     {"„", "curly quote", "\""},
                                                                     {"‘", "curly quote", "'"},
                                                                     {"’", "curly quote", "'"},
                                                                     {"–", "dash", "-"},
                                                                     {"—", "dash", "-"},
                                                                     {"−", "typographic minus", "-"},
                                                                     {"…", "typographic ellipsis", "..."}}};
  for (auto const& [mark, name, plain] : marks)
    if (text.starts_with(mark))
      return fmt::format("{} is a {}, such as a word processor makes; type {} in its place", mark, name, plain);
  return "";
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
