// Ways to make an ALGOL 68 program shorter.
#pragma once

#include "property-tests/reduction/edits.hpp"

namespace elab::property_tests::algol68 {

// Those that follow the program's structure; none if it cannot be parsed.
std::vector<Edit> edits_of(std::string const& text, Profile const& profile, Grain grain);

}  // namespace elab::property_tests::algol68
