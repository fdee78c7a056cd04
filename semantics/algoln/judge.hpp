// Says whether a program of ALGOL N is legal, and shows its types and its marks.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "semantics/algoln/checked.hpp"
#include "support/catalogue/judgement.hpp"

// Each of these parses the judgement's program and judges its legality.
namespace elab::algoln {

// Yields null unless the program is legal.
std::unique_ptr<checked::Program> judge(Judgement& judgement);

// Shows both trees of a program that parses, legal or not. An expression with a fault has the erroneous type.
using Examiner = std::function<void(ast::Expression const&, checked::Program const&)>;
void examine(Judgement& judgement, Examiner const& examiner);

// A line for each declaration, with its type, and for each form call that is no operand, with its grouping. An illegal
// program has them too, if it parses; a type that its faults leave unknown is "?".
std::string list_types(Judgement& judgement);

// For Graphviz: the reverse declarations among the marks that the program has. Empty if it does not parse.
std::string graph(Judgement& judgement);

}  // namespace elab::algoln
