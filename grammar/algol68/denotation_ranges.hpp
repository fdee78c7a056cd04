// The deviation "checked-denotations": an integer or bits that its size cannot hold is illegal, and not just undefined.
#pragma once

#include "grammar/algol68/token.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68::syntax {

void judge_denotation_ranges(Tokens const& tokens, Judgement& judgement);

}  // namespace elab::algol68::syntax
