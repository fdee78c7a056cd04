// Formats a program, and converts it from one stropping to another.
#pragma once

#include <optional>
#include <string>

#include "grammar/algol68/parse.hpp"
#include "grammar/algol68/stropping.hpp"

namespace elab::algol68 {

// The judgement's program laid out in the stropping, or in its own. Nothing if it has a fault of syntax, which is
// reported. Files that it includes stay as they are.
std::string print(Judgement& judgement, IsPreludeMode const& is_prelude_mode, std::optional<Stropping> stropping);

}  // namespace elab::algol68
