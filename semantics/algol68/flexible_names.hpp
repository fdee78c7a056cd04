#pragma once

#include <optional>
#include <vector>

#include "semantics/algol68/coercibility.hpp"

namespace elab::algol68 {

// The extension "flexible-for-fixed": the coercions by which a name with FLEX in its mode serves as the same without.
std::optional<std::vector<Step>> steps_to_fixed_name(Modes& modes, Mode const* from, Mode const* to);

}  // namespace elab::algol68
