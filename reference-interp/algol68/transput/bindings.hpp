// Finds the C++ that stands for a pseudo-comment of transput.
#pragma once

#include <span>
#include <string_view>

#include "reference-interp/algol68/prelude/pseudo_comments.hpp"

namespace elab::algol68 {

// RR 10.3, 10.5.1. Null unless the pseudo-comment is one of transput.forms or transput_library.forms.
PseudoComment const* transput_binding_of(std::string_view words);

// Those of transput_library.forms.
std::span<PseudoComment const> transput_library();

}  // namespace elab::algol68
