// Closed clauses that try the edges of values, of shapes and of transput. They apply nothing that the program declares.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {

// edge_sizes.cpp
// Whether the features that a size needs are on. `gates` names a feature, or "-" for none, for each size from 0 up,
// and a size needs its own and those before it.
bool passes(Generator const& g, std::string_view gates, int size);
// The gates of whatever needs an integer below zero.
inline constexpr std::string_view negative = "- negative-long-integers";
// From -1, for SHORT, to 2, for LONG LONG.
int edge_size(Generator& g);

// edge_operands.cpp
// Operands of one kind, which a letter names. Each binds at least as tightly as a monadic formula.
struct Operands {
  std::string declarer;
  std::vector<std::string> units;  // none, if the features that they need are off
};
Operands edge_operands(Generator& g, char kind, int size, std::size_t most);
std::string declarer_of(Generator& g, char kind, int size);
// The declaration of a row of the operands, with that tag.
std::string row_of(Operands const& operands, std::string_view tag);

// edge_results.cpp
// A way to print a result, which a letter names.
struct Showing {
  std::string declarer;
  std::string statement;  // which prints `r`
};
Showing showing(Generator& g, char kind, int size);

// edge_forms.cpp: RR 3.4, 3.5, 10.2.3, 10.3.2.1
// The pattern is defined for every choice of its operands, whose kinds edge_operands.cpp lists.
struct EdgeForm {
  std::string_view feature;  // that the user can turn off
  int weight;
  std::string_view pattern;
  std::string_view operands;
  char shown;  // the letter of a Showing
  std::string_view gates;
};
EdgeForm const& some_edge_form(Choices& choices);

// edge_formulas.cpp
Phrase edge_formulas(Generator& g);

// ladders.cpp
Phrase ladder(Generator& g);

// edge_slices.cpp: RR 5.3.2
Phrase edge_slices(Generator& g);

// edge_shapes.cpp
Phrase edge_of_shape(Generator& g);

// edge_formats.cpp: RR 10.3.4
// A pattern for operands of the kind e, o, z, b, t, s or X. Unless it `may_fail`, every number or bits value fits.
std::string edge_pattern(Generator& g, char kind, bool may_fail);
Phrase edge_formats(Generator& g);

// book_scripts.cpp: RR 10.3
Phrase script_on_own_book(Generator& g);
// It needs that book to be empty, so a program may have only one.
Phrase script_on_stand_back(Generator& g);

}  // namespace elab::property_tests::algol68
