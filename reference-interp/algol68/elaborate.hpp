// The way into the ALGOL 68 interpreter.
#pragma once

#include "reference-interp/machine/setting.hpp"
#include "semantics/algol68/checked.hpp"

namespace elab::algol68 {

// Throws UndefinedAt or LimitReached if the elaboration is not completed.
void elaborate(checked::Program const& program, machine::Setting const& setting);

}  // namespace elab::algol68
