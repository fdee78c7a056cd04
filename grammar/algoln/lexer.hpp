// From the text of an ALGOL N program to its syllables.
#pragma once

#include <vector>

#include "grammar/algoln/token.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algoln {

struct Lexed {
  Tokens tokens;
  std::vector<Span> comments;
};

// Divides a text into syllables. What is none is reported, and becomes a faulty token. The spans of a text whose
// offset is zero are nowhere.
Lexed lex(Source const& source, Judgement& judgement);

}  // namespace elab::algoln
