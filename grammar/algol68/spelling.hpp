#pragma once

#include <string>
#include <vector>

#include "grammar/algol68/lexer.hpp"

// RR 9.3.b: the representation of a text's symbols in a stropping.
namespace elab::algol68::syntax {

// One for each token. Words that differ only in their underscores are renamed where underscores do not count.
std::vector<std::string> spell_tokens(Tokens const& tokens, Sources const& sources, Stropping stropping);

// With its own symbols if the stropping has them and its items would not end it early, and else with others.
std::string spell_pragment(Pragment const& pragment, Stropping stropping);

}  // namespace elab::algol68::syntax
