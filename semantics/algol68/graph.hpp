// The graph of a program's modes, as text for Graphviz.
#pragma once

#include <string>

#include "support/catalogue/judgement.hpp"

namespace elab::algol68 {

// RR 7.3: for Graphviz, the modes that a legal program declares or yields, and their parts. Equivalent spellings are
// one vertex.
std::string graph(Judgement& judgement);

}  // namespace elab::algol68
