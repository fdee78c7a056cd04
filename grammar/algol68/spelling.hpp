// RR 9.3.b: the representation of a text's symbols in a stropping.
#pragma once

#include <string>
#include <vector>

#include "grammar/algol68/lexer.hpp"

namespace elab::algol68::syntax {

// One for each token. A word is renamed where the stropping would not tell it from another.
std::vector<std::string> spell_tokens(Tokens const& tokens, Sources const& sources, Regime regime);

// Whether the tokens are written with doubled apostrophes, which the profile would not read so without a notice.
bool needs_doubling_notice(Tokens const& tokens, Regime regime);

// A pragment keeps its own symbols, unless the stropping lacks them or its items would end it early.
std::string spell_pragment(Pragment const& pragment, Regime regime);

}  // namespace elab::algol68::syntax
