// The generator of Elan-1 programs.
#pragma once

#include <span>

#include "property-tests/generators/generate.hpp"

namespace elab::property_tests::elan {

std::span<Feature const> features();

Program program(Choices& choices, int lines, Recipe const& recipe);

}  // namespace elab::property_tests::elan
