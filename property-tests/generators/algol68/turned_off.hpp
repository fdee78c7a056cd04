// Keeps out of a generated ALGOL 68 program the terms of the vocabulary that a recipe turns off.
#pragma once

#include <string>
#include <vector>

#include "property-tests/generators/choices.hpp"

namespace elab::property_tests::algol68 {

// Adds to the terms that are turned off the generator's features that cannot do without them.
std::vector<std::string> with_dependent_features(std::vector<std::string> turned_off);

// Whether the symbols of a phrase show that it uses a term that is turned off.
bool shows_use_of_turned_off(std::string const& phrase, Choices const& choices);

// Likewise for a closed clause that is a program by itself, of which every use can be seen.
bool uses_turned_off(std::string const& clause, Choices const& choices);

}  // namespace elab::property_tests::algol68
