// From the syllables of an ALGOL N program to its syntax tree.
#pragma once

#include <optional>

#include "grammar/algoln/ast.hpp"
#include "grammar/algoln/token.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algoln {

// Parses a program, but for its form calls. Yields nothing if there are faults of syntax, which are reported.
// It recurses as deep as the program nests, so it is called within on_deep_stack.
std::optional<ast::Expression> parse(Tokens const& tokens, Judgement& judgement);

}  // namespace elab::algoln
