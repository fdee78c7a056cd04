// The generator of algorithms that can be written in all three languages, to compare what they print.
#pragma once

#include "property-tests/generators/generate.hpp"

namespace elab::property_tests::algorithms {

std::span<Feature const> features();

// An algorithm in what the three languages have in common. The choices do not depend on the language, so the same
// ones give programs that print the same.
std::string program(Choices& choices, Language language, int lines);

}  // namespace elab::property_tests::algorithms
