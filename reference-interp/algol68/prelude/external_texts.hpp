// Between a program's characters and the texts outside it. A character is one byte, or by the deviation
// "unicode-characters" one code point of UTF-8.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// The string with those characters, and the first of them.
Value string_for(Elaboration& m, std::string_view text);
Value character_for(Elaboration& m, std::string_view text);
// The text of a character or a string. There is none if any part of it is undefined.
std::optional<std::string> text_for(Elaboration& m, Value characters);

}  // namespace elab::algol68
