// Ways to shorten an Elan program that follow its syntax tree.
#pragma once

#include <string>
#include <vector>

#include "property-tests/reduction/edits.hpp"

namespace elab::property_tests::elan {

// None if the program cannot be parsed.
std::vector<Edit> edits_of(std::string const& text, Profile const& profile, Grain grain);

}  // namespace elab::property_tests::elan
