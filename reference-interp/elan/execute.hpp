// Runs a legal program of Elan-1.
#pragma once

#include "reference-interp/machine/setting.hpp"
#include "semantics/elan/checked.hpp"
#include "semantics/elan/judge.hpp"

namespace elab::elan {

// The heads of the routines that `execute` has bodies for.
LibraryHeads const& library_heads();

// The program was judged with those heads. Throws UndefinedAt or LimitReached.
void execute(checked::Program const& program, machine::Setting const& setting);

}  // namespace elab::elan
