// Lays out a program of ALGOL N, for `elab fmt`.
#pragma once

#include <string>

#include "support/catalogue/judgement.hpp"

namespace elab::algoln {

// The judgement's program laid out, with its comments and empty lines. Empty if it has a fault of syntax.
std::string format(Judgement& judgement);

}  // namespace elab::algoln
