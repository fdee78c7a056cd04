// What an ALGOL 68 program has so much of that an implementation may state a limit to it.
#pragma once

#include <set>
#include <string>

#include "grammar/algol68/token.hpp"

namespace elab::conformance {

// Both need tokens whose brackets are matched and whose bold words are classed.
bool begins_declarer(algol68::syntax::Token const& token);
std::set<std::string> shapes_in(algol68::syntax::Tokens const& tokens);

}  // namespace elab::conformance
