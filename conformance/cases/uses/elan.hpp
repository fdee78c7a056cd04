// What an Elan-1 program uses, in the terms of elan.toml.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "support/catalogue/judgement.hpp"

namespace elab::conformance {

// Judges the judgement's program, on a deep stack. Of one that cannot be parsed, it gives what the symbols show.
std::set<std::string> elan_uses(Judgement& judgement);

// Those that one keyword, operator or name stands for, if it has the meaning that the library gives it.
std::vector<std::string> elan_terms_of_word(std::string_view word);

}  // namespace elab::conformance
