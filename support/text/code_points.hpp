// Unicode's code points, to and from UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace elab {

inline constexpr char32_t last_code_point = 0x10FFFF;
inline constexpr char32_t replacement_character = 0xFFFD;

// A surrogate is none.
constexpr bool is_code_point(char32_t code) { return code <= last_code_point && (code < 0xD800 || code > 0xDFFF); }

// What is no code point is written as the replacement character.
std::string utf8_of(char32_t code);

// Takes the first character off a text that is not empty. A stray byte is read as the replacement character.
char32_t take_code_point(std::string_view& utf8);

}  // namespace elab
