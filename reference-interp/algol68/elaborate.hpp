#pragma once

#include "reference-interp/machine/setting.hpp"
#include "semantics/algol68/checked.hpp"

namespace elab::algol68 {

// RR 2.2.2.a: elaborates a program. Throws UndefinedAt or LimitReached if the elaboration is not completed.
void elaborate(checked::Program const& program, machine::Setting const& setting);

class Elaboration;

// Chooses how each unit is to be elaborated. `elaborate` does this for those of its program.
using Units = std::vector<std::unique_ptr<checked::Unit>>;
void prepare(Units const& units, Elaboration const& m);

}  // namespace elab::algol68
