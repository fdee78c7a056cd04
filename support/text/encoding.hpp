// Questions about the characters of a text in UTF-8.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace elab {

// The number of bytes in the well-formed UTF-8 character that begins `text`, or zero if none does.
std::size_t utf8_length(std::string_view text);

std::size_t count_characters(std::string_view utf8);

// The number of bytes in the blank, line end, form feed or no-break space that begins `text`, or zero if none does.
std::size_t blank_length(std::string_view text);
std::string_view after_blanks(std::string_view text);

// If `text` begins with a curly quote or the like, a message that says what it is and what to type; else nothing.
std::string what_is_pasted(std::string_view text);

// Any bytes as UTF-8 that is safe in a terminal or a report. Stray bytes, and control characters other than line feed
// and tab, are written as in "\x1b".
std::string printable(std::string_view bytes);

}  // namespace elab
