// Runs a legal program of ALGOL N.
#pragma once

#include "reference-interp/machine/setting.hpp"
#include "semantics/algoln/checked.hpp"

// The report's section on elaboration is not to be had, so all of this folder is the project's own completion of the
// language. Its sections E.2 and E.4 are in docs/algoln.md.
namespace elab::algoln {

// Throws UndefinedAt or LimitReached.
void elaborate(checked::Program const& program, machine::Setting const& setting);

}  // namespace elab::algoln
