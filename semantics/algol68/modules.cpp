// Judges modules and access clauses.
#include "semantics/algol68/modules.hpp"

namespace elab::algol68 {

checked::Unit* check(Checker& /*c*/, ast::AccessClause const& /*clause*/, Span span) {
  limit_reached("modules", span, "Elab parses an access clause, but does not judge it");
}

checked::Unit* check(Checker& /*c*/, ast::FormalHole const& /*hole*/, Span span) {
  limit_reached("modules", span, "Elab parses a formal hole, but does not judge it");
}

}  // namespace elab::algol68
