// The way in for laying out an ALGOL 68 program, as `elab fmt` does.
#pragma once

#include <string>

#include "support/catalogue/judgement.hpp"

namespace elab::algol68 {

// The program laid out, in the stropping of that name or else in its own.
std::string format(Judgement& judgement, std::string const& stropping);

}  // namespace elab::algol68
