// RR 8: the denotations that are read mark by mark. These throw SyntaxFault.
#pragma once

#include "grammar/algol68/cursor.hpp"

namespace elab::algol68::syntax {

// False if no numeral begins here.
bool read_numeral(Cursor& cursor, ast::Denotation& denotation);

ast::Denotation read_string(Cursor& cursor);

}  // namespace elab::algol68::syntax
