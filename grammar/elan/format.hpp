// Puts an Elan program in strict form, for `elab fmt`.
#pragma once

#include <string>

#include "support/catalogue/judgement.hpp"

namespace elab::elan {

// The judgement's program in strict form and layout, with its comments. Empty if it has faults of syntax.
std::string format(Judgement& judgement);

}  // namespace elab::elan
