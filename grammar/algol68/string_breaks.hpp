// The apostrophe in a string, which for ga68 begins a break.
#pragma once

#include <string>
#include <string_view>

#include "grammar/algol68/cursor.hpp"
#include "grammar/algol68/pragments.hpp"

namespace elab::algol68::syntax {

// The deviation "string-breaks". Reads one, and gives the characters that it stands for in UTF-8. A fault in it is
// reported, and the string goes on.
std::string read_break(Cursor& cursor);

// The items of the comment after which two apostrophes in a string stand for one, under any profile. With it, a text
// that is converted to SUPPER means the same to Elab and to ga68, which would refuse a pragmat.
inline constexpr std::string_view doubling_notice = " Apostrophes in strings are doubled, as ga68 requires. ";

inline bool is_doubling_notice(Pragment const& pragment) {
  return pragment.symbol == "{" && pragment.items == doubling_notice;
}

}  // namespace elab::algol68::syntax
