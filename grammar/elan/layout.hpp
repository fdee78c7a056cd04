// From the tokens and comments of an Elan program to its printed text.
#pragma once

#include <string>
#include <vector>

#include "grammar/elan/token.hpp"

namespace elab::elan {

// A token, or a comment.
struct Piece {
  Symbol symbol = Symbol::end_of_text;
  std::string spelling;
  bool is_comment = false;
  bool begins_line = false;  // of a comment
};
using Pieces = std::vector<Piece>;

// The pieces are those of a program in strict form. The layout depends on nothing else, so laying it out again
// changes nothing.
std::string laid_out(Pieces const& pieces);

}  // namespace elab::elan
