// The legality of the extensions "modules" and "formal-holes".
#pragma once

#include <vector>

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {

// modules.cpp
// A module sees only the preludes and `stop`, so this is called while the user task's layer is the newest.
void check_modules(Checker& c, std::vector<ast::ModuleText> const& texts);
checked::Unit* check(Checker& c, ast::AccessClause const& clause, Span span);

// formal_holes.cpp
checked::Unit* check(Checker& c, ast::FormalHole const& hole, Span span);
// Called when each hole has had its mode from its position.
void check_modes_of_holes(Checker& c);

}  // namespace elab::algol68
