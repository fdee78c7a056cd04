// The extension "refinements": named pieces of text that follow the program.
#pragma once

#include "grammar/algol68/lexer.hpp"

namespace elab::algol68::syntax {

// In "a; b. a: x. b: y." puts the text of each refinement in the one place where it is applied. Throws SyntaxFault.
void substitute_refinements(Lexed& lexed, Judgement& judgement);

}  // namespace elab::algol68::syntax
