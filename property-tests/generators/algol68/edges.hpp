// Closed clauses that try the edges of values, of shapes and of transput. They apply nothing that the program declares.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {

// edge_operands.cpp
// Operands of one kind, which a letter names. Each binds at least as tightly as a monadic formula.
struct Operands {
  std::string declarer;
  std::vector<std::string> units;  // none, if the features that they need are off
};
Operands edge_operands(Generator& g, char kind, int size, std::size_t most);
// `gates` lists a feature, or "-", for each size from 0 up. A size needs its own and those before it.
bool passes(Generator const& g, std::string_view gates, int size);
int edge_size(Generator& g);

// A way to print a result so that neither the sizes nor the rounding of an implementation show. A letter names it.
struct Showing {
  std::string declarer;
  std::string statement;  // which prints `r`
};
Showing showing(Generator& g, char kind, int size);

// edge_formulas.cpp: RR 10.2.3, 10.3.2.1
Phrase edge_formulas(Generator& g);

// edge_shapes.cpp
Phrase edge_of_shape(Generator& g);

// book_scripts.cpp: RR 10.3
Phrase script_on_own_book(Generator& g);
// It needs that book to be empty, so a program may have only one.
Phrase script_on_stand_back(Generator& g);

}  // namespace elab::property_tests::algol68
