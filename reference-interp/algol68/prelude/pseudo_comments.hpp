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
  // For the operators that programs spend their time in: `native` at size 0, compiled into its formula.
  Elaborator formula = nullptr;
};

// Null if nothing is bound to the pseudo-comment. If the machine `is_watched`, names are used only through
// `dereference` and `assign`.
PseudoComment const* binding_of(checked::Standard const& standard, Profile const& profile, bool is_watched = false);

// RR 5.4.2.2 for a standard operator whose operands generate no local name. Its yield has no scope, or is an operand.
template <Native native, std::size_t operands>
Value standard_formula(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& formula = unit.as<checked::Call>();
  Value yields[operands];
  for (std::size_t i = 0; i < operands; ++i) yields[i] = yield_of(formula.parameters[i], e, m);
  return native({m, yields, *static_cast<checked::Standard const*>(formula.datum), formula.span, e->scope});
}

}  // namespace elab::algol68
