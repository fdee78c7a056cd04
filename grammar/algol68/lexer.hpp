#pragma once

#include <cstdint>
#include <string_view>

#include "grammar/algol68/pragments.hpp"
#include "grammar/algol68/token.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68::syntax {

inline constexpr Rule unknown_symbol{"a68.unknown-symbol", "9.4.1"};

struct PlacedPragment : Pragment {
  Span span;
  std::size_t token = 0;  // the one that it stands before
};

struct Lexed {
  Stropping stropping = Stropping::upper;  // of its first token
  Tokens tokens;
  std::vector<PlacedPragment> pragments;
  std::vector<SyntaxFault> faults;
  int most_longs = 0;
  int most_shorts = 0;
};

// RR 9: the tokens of the judgement's program, and of the files that it includes.
Lexed lex_program(Judgement& judgement);

// The same for a prelude's text (RR 10.1.3), whose spans are nowhere. Throws SyntaxFault.
Tokens lex_prelude(std::string_view text);

// For a fault that may come of reading the text in the wrong stropping.
std::string reading_note(Stropping stropping);

}  // namespace elab::algol68::syntax
