#pragma once

#include "grammar/algol68/parse.hpp"
#include "grammar/algol68/token.hpp"

namespace elab::algol68::syntax {

// Matches brackets, and classes each bold word by the declarations of the ranges that hold it (RR 3.0.1.f).
// A prelude has no judgement. Throws SyntaxFault.
void scan_ranges(Tokens& tokens, IsPreludeMode const& is_prelude_mode, Judgement* judgement);

}  // namespace elab::algol68::syntax
