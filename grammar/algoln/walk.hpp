// A walk over the whole syntax tree of a program.
#pragma once

#include <vector>

#include "grammar/algoln/ast.hpp"

namespace elab::algoln {

// Every mark and secondary in the expression, at any depth and typifiers included, each before those within it.
std::vector<ast::Element const*> elements_in(ast::Expression const& expression);

}  // namespace elab::algoln
