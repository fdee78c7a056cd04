// The extension "nestable-comments": comments as ga68 reads them, in which a string hides the comment marks.
#pragma once

#include <string>
#include <string_view>

#include "grammar/algol68/pragments.hpp"

namespace elab::algol68::syntax {

// `text` begins with "{" or NOTE.
Pragment gnu_comment_at(std::string_view text, Regime regime);

// The items between braces, with what must be added so that the comment ends at the last brace whether or not strings
// hide braces: a partner for each quote or brace that lacks one.
std::string in_braces(std::string_view items);

}  // namespace elab::algol68::syntax
