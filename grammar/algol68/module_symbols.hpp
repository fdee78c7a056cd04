// The extension "modules": what is settled on the tokens alone.
#pragma once

#include "grammar/algol68/token.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68::syntax {

// Classes the bold words that name modules. Comes before brackets are matched. Throws SyntaxFault.
void class_module_indications(Tokens& tokens);

// Reports each PUB that stands before a declaration which cannot be published. Brackets have been matched.
void judge_publications(Tokens const& tokens, Judgement& judgement);

}  // namespace elab::algol68::syntax
