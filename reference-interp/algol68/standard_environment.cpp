// Finds the C++ for a pseudo-comment, in whichever part of the standard environment has it.
#include "reference-interp/algol68/standard_environment.hpp"

#include "reference-interp/algol68/extensions/extensions.hpp"
#include "reference-interp/algol68/transput/bindings.hpp"

namespace elab::algol68 {

PseudoComment const* binding_of(checked::Standard const& standard) {
  static constexpr PseudoComment evaluation{"evaluate", evaluate};
  if (standard.words == evaluation.words) return &evaluation;
  PseudoComment const* const binding = prelude_binding_of(standard.words);
  return binding != nullptr ? binding : transput_binding_of(standard.words);
}

}  // namespace elab::algol68
