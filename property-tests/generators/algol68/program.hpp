// The generator of ALGOL 68 programs, as the rest of Elab sees it.
#pragma once

#include "property-tests/generators/generate.hpp"

namespace elab::property_tests::algol68 {

std::span<Feature const> features();

Program program(Choices& choices, int lines, Recipe const& recipe);

}  // namespace elab::property_tests::algol68
