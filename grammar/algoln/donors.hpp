// Decides which procedure notations have a donor, so that the parser knows where a typifier ends.
#pragma once

#include "grammar/algoln/token.hpp"

namespace elab::algoln {

// Sets `has_donor` on each "procedure" that a "by" belongs to. The brackets must have been matched.
void find_donors(Tokens& tokens);

}  // namespace elab::algoln
