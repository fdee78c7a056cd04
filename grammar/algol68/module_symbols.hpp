// The extension "modules": the steps that need only the tokens, and no tree.
#pragma once

#include "grammar/algol68/token.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68::syntax {

// Classes the bold words that name modules. Comes before brackets are matched. Throws SyntaxFault.
void class_module_indications(Tokens& tokens);

// Reports each PUB that stands before a declaration which cannot be published. Brackets have been matched.
void judge_publications(Tokens const& tokens, Judgement& judgement);

}  // namespace elab::algol68::syntax
