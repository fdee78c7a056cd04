// From the text of an Elan program to its tokens.
#pragma once

#include <vector>

#include "grammar/elan/token.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::elan {

struct Lexed {
  Tokens tokens;
  std::vector<Comment> comments;
};

// A fault is reported, and leaves a token that is `faulty`. If the source's offset is zero, its spans are nowhere.
Lexed lex(Source const& source, Judgement& judgement);

}  // namespace elab::elan
