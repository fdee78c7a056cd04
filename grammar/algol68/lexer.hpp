#pragma once

#include <cstdint>
#include <string_view>

#include "grammar/algol68/token.hpp"
#include "support/judgement.hpp"

namespace elab::algol68::syntax {

struct Lexed {
  Tokens tokens;
  int most_longs = 0;
  int most_shorts = 0;
};

// RR 9: the tokens of the judgement's program, in UPPER stropping. Throws SyntaxFault.
Lexed lex_program(Judgement& judgement);

// The same for a prelude's text (RR 10.1.3), whose spans are nowhere.
Tokens lex_prelude(std::string_view text);

}  // namespace elab::algol68::syntax
