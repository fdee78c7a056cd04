// The extension "refinements": named pieces of text that follow the program.
#pragma once

#include "grammar/algol68/lexer.hpp"

namespace elab::algol68::syntax {

// A point outside a format-text or a numeral, as the extension "refinements" has it.
inline bool is_full_stop(Token const& token) { return is(token, Symbol::monad) && token.text == "."; }

// In "a; b. a: x. b: y." puts the text of each refinement in the one place where it is applied. Throws SyntaxFault.
void substitute_refinements(Lexed& lexed, Judgement& judgement);

}  // namespace elab::algol68::syntax
