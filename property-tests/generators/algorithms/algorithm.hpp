#pragma once

#include "property-tests/generators/generate.hpp"

namespace elab::property_tests::algorithms {

std::span<Feature const> features();

// An algorithm in what the three languages have in common. The choices do not depend on the language, so the same
// ones give programs that print the same. Only Elan-1 has near misses.
Program program(Choices& choices, Language language, int lines, bool is_near_miss);

}  // namespace elab::property_tests::algorithms
