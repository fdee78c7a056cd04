// The generator of ALGOL N programs, as the rest of Elab sees it.
#pragma once

#include <span>

#include "property-tests/generators/generate.hpp"

namespace elab::property_tests::algoln {

std::span<Feature const> features();

Program program(Choices& choices, int lines, Recipe const& recipe);

}  // namespace elab::property_tests::algoln
