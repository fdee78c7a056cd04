// Finds the C++ that stands for a pseudo-comment of the prelude.
#pragma once

#include <span>
#include <string_view>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// RR 10.1.3 Step 7: the C++ that has the effect of one pseudo-comment of the prelude's forms, at every size.
// One that is the source of an identity-declaration is elaborated once, when its identifier is first applied.
struct PseudoComment {
  std::string_view words;
  Native native = nullptr;
};

// Null unless the pseudo-comment is one of the standard or library prelude, transput aside.
PseudoComment const* prelude_binding_of(std::string_view words);

}  // namespace elab::algol68
