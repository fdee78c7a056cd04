// The extensions that let a flexible name serve as a fixed one, and the reverse.
#pragma once

#include <optional>
#include <vector>

#include "semantics/algol68/coercibility.hpp"

namespace elab::algol68 {

// The extension "flexible-for-fixed": the coercions by which a name with FLEX in its mode serves as the same without.
std::optional<std::vector<Step>> steps_to_fixed_name(Modes& modes, Mode const* from, Mode const* to);
// The reverse, for the extension "fixed-for-flexible".
std::optional<std::vector<Step>> steps_to_flexible_name(Modes& modes, Mode const* from, Mode const* to);
// For a unit that "fixed-for-flexible" lets have the mode `name`. If it is a generator of a row, changes it to generate
// a flexible name, and gives true.
bool make_flexible(checked::Program& program, checked::Unit& unit, Mode const* name);

}  // namespace elab::algol68
