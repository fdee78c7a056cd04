// From the text of an Elan program, or of its library, to a syntax tree.
#pragma once

#include <optional>
#include <string>

#include "grammar/elan/ast.hpp"
#include "grammar/elan/lexer.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::elan {

struct Parsed {
  Lexed lexed;
  ast::Program program;
};

// Parses one of the judgement's sources. Yields nothing if it has faults of syntax, which are reported. It recurses as
// deep as the program nests, so it is called within on_deep_stack.
std::optional<Parsed> parse(Source const& source, Judgement& judgement);

// Parses the heads of routines, and type- and synonym-declarations, each followed by a semicolon. Their spans are
// nowhere. A fault of syntax is Elab's own, and throws std::logic_error.
ast::BottomUpPart parse_library(std::string text, Judgement& judgement);

}  // namespace elab::elan
