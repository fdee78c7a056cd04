// The pass before parsing that tells mode-indications from bold operators.
#pragma once

#include "grammar/algol68/module_files.hpp"
#include "grammar/algol68/parse.hpp"
#include "grammar/algol68/token.hpp"

namespace elab::algol68::syntax {

inline constexpr Rule unmatched_bracket{"a68.unmatched-bracket", "1.3.3"};

// Matches brackets, and classes each bold word by the declarations of the ranges that hold it (RR 3.0.1.f).
// A prelude has no judgement and no modules. Throws SyntaxFault.
void scan_ranges(Tokens& tokens, IsPreludeMode const& is_prelude_mode, Judgement* judgement, ModuleFiles* modules);

}  // namespace elab::algol68::syntax
