// Turns the text of a program or a prelude into tokens.
#pragma once

#include <cstdint>
#include <list>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/algol68/pragments.hpp"
#include "grammar/algol68/token.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68::syntax {

inline constexpr Rule unknown_symbol{"a68.unknown-symbol", "9.4.1"};

struct PlacedPragment : Pragment {
  Span span;
  std::size_t token = 0;  // the one that it stands before
};

// The deviation "joined-lines": a file's text without each backslash that ends a line, and that line's end.
struct JoinedText {
  std::string text;
  std::vector<std::size_t> joins;
};

struct Lexed {
  Stropping stropping = Stropping::upper;  // of its first token
  Tokens tokens;
  std::vector<PlacedPragment> pragments;
  std::vector<SyntaxFault> faults;
  int most_longs = 0;
  int most_shorts = 0;
  std::list<JoinedText> joined_texts;  // in which the items of pragments may lie
};

// RR 9: the tokens of a file of the judgement's program, and of the files that it includes.
Lexed lex_file(Judgement& judgement, Source const& file);

// The same for a prelude's text (RR 10.1.3), whose spans are nowhere. Throws SyntaxFault.
Tokens lex_prelude(std::string_view text);

// For a fault that may come of reading the text in the wrong stropping.
std::string reading_note(Stropping stropping, Profile const& profile);

}  // namespace elab::algol68::syntax
