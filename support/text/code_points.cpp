// Encodes and decodes one character of UTF-8.
#include "support/text/code_points.hpp"

#include <cstddef>

#include "support/text/encoding.hpp"

namespace elab {

std::string utf8_of(char32_t code) {
  if (!is_code_point(code)) code = replacement_character;
  if (code < 0x80) return {static_cast<char>(code)};
  std::string bytes(code < 0x800 ? 2 : code < 0x10000 ? 3 : 4, '\0');
  for (std::size_t i = bytes.size() - 1; i > 0; --i, code >>= 6U) bytes[i] = static_cast<char>(0x80U | (code & 0x3FU));
  bytes[0] = static_cast<char>((0xF00U >> bytes.size()) | code);
  return bytes;
}

char32_t take_code_point(std::string_view& utf8) {
  std::size_t const length = utf8_length(utf8);
  char32_t code = static_cast<unsigned char>(utf8.front());
  if (length > 1) code &= 0x7FU >> length;
  for (std::size_t i = 1; i < length; ++i) code = code << 6U | (static_cast<unsigned char>(utf8[i]) & 0x3FU);
  utf8.remove_prefix(length == 0 ? 1 : length);
  return length == 0 ? replacement_character : code;
}

}  // namespace elab
