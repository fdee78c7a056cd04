// RR 8: reads the denotations that are not bold words. Both functions throw SyntaxFault.
#pragma once

#include "grammar/algol68/cursor.hpp"

namespace elab::algol68::syntax {

// False if no numeral begins here.
bool read_numeral(Cursor& cursor, ast::Denotation& denotation);

ast::Denotation read_string(Cursor& cursor);

}  // namespace elab::algol68::syntax
