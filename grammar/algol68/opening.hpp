// Tells a text's stropping from the text itself.
#pragma once

#include <string_view>

#include "grammar/algol68/stropping.hpp"

namespace elab::algol68::syntax {

// The stropping that a text's first telling word shows, or `otherwise` if it has none (docs/representations.md).
Stropping stropping_shown_by(std::string_view text, Stropping otherwise = Stropping::upper);

}  // namespace elab::algol68::syntax
