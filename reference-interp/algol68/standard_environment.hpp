// Joins the parts of the standard environment (RR 10): the prelude, transput, and what needs both.
#pragma once

#include "reference-interp/algol68/prelude/pseudo_comments.hpp"

namespace elab::algol68 {

// Null if nothing is bound to the pseudo-comment.
PseudoComment const* binding_of(checked::Standard const& standard);

}  // namespace elab::algol68
