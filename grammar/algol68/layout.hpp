// Sets tokens that are already spelt, and their comments, out as lines of text.
#pragma once

#include <string>
#include <vector>

#include "grammar/algol68/token.hpp"
#include "grammar/lines.hpp"

namespace elab::algol68::syntax {

// A token as it is to be written. One from an included file has no text.
struct Written {
  std::string text;
  std::vector<Remark> remarks;  // before it
  bool after_blank = false;
  bool after_empty_line = false;
};

// RR 9.4.d: chooses the typographical display features for the tokens of a text that parses.
std::string lay_out(Tokens const& tokens, std::vector<Written> const& written);

}  // namespace elab::algol68::syntax
