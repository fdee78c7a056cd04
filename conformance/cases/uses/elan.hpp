// What an Elan-1 program uses, in the terms of elan.toml.
#pragma once

#include <set>
#include <string>

#include "support/catalogue/judgement.hpp"

namespace elab::conformance {

// Judges the judgement's program, on a deep stack. Of one that cannot be parsed, it gives what the symbols show.
std::set<std::string> elan_uses(Judgement& judgement);

}  // namespace elab::conformance
