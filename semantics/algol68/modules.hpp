// The legality of the extensions "modules" and "formal-holes".
#pragma once

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {

checked::Unit* check(Checker& c, ast::AccessClause const& clause, Span span);
checked::Unit* check(Checker& c, ast::FormalHole const& hole, Span span);

}  // namespace elab::algol68
