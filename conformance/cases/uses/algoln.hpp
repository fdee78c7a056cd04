// What an ALGOL N program uses, in the names of algoln.toml.
#pragma once

#include <set>
#include <string>

#include "support/catalogue/judgement.hpp"

namespace elab::conformance {

// Judges the program. An illegal one has all that its faults leave known; one that does not parse has nothing. It
// recurses as deep as the program nests, so it is called within on_deep_stack.
std::set<std::string> algoln_uses(Judgement& judgement);

}  // namespace elab::conformance
