#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace elab {

// The number of bytes in the well-formed UTF-8 character that begins `text`, or zero if none does.
std::size_t utf8_length(std::string_view text);

std::size_t count_characters(std::string_view utf8);

// Makes a file's bytes the text of a Source: UTF-8 with no byte-order mark, and line feeds for line ends. A byte that
// is no part of a UTF-8 character is read as Latin-1.
std::string as_source_text(std::string_view bytes);

// Any bytes as UTF-8 that is safe in a terminal or a report. Stray bytes, and control characters other than line feed
// and tab, are written as in "\x1b".
std::string printable(std::string_view bytes);

}  // namespace elab
