// The tables of the standard prelude's pseudo-comments, other than its operators.
#pragma once

#include <span>

#include "reference-interp/algol68/prelude/pseudo_comments.hpp"

namespace elab::algol68 {

// RR 10.2.1, 10.3.2.1.m to o, and the library's of that kind
std::span<PseudoComment const> environment_enquiries();
// RR 10.2.3.12, and the random numbers of 10.5.1
std::span<PseudoComment const> mathematical_functions();

}  // namespace elab::algol68
