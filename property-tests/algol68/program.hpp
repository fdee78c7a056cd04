#pragma once

#include "property-tests/generate.hpp"

namespace elab::property_tests::algol68 {

std::span<Feature const> features();

Program program(Choices& choices, int lines, bool is_near_miss);

}  // namespace elab::property_tests::algol68
