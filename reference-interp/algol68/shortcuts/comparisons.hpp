// Saves a call for the commonest test of a conditional-clause or a loop: a relation between two integers or characters.
// The clause's own closure compares them, just as the formula's would (quick_operators.cpp).
#pragma once

#include <array>
#include <optional>

#include "reference-interp/algol68/shortcuts/closures.hpp"
#include "reference-interp/algol68/shortcuts/host_arithmetic.hpp"

namespace elab::algol68::shortcuts {

struct Comparison {
  StandardFormula standard;
  Part first;
  Part second;
  // Whether the relation holds if the first operand is the less, if the two are equal, and if it is the greater.
  std::array<bool, 3> holds;

  [[gnu::always_inline]] Value operator()(Environ* e, Shortcuts& m) const {
    Value const a = first(e, m);
    if (a.is(Kind::jumped)) [[unlikely]]
      return a;
    Value const b = second(e, m);
    if (!is_held_as<Kind::integer>(a) || !is_held_as<Kind::integer>(b)) [[unlikely]]
      return standard(a, b, e, m);
    return Value::of_boolean(holds[(a.integer() >= b.integer() ? 1U : 0U) + (a.integer() > b.integer() ? 1U : 0U)]);
  }
};

// quick_operators.cpp. Nothing, unless the unit is such a relation, or an enquiry-clause with nothing else.
std::optional<Comparison> comparison(checked::Unit const* unit, Environ* e, Scope direct, Shortcuts& m);

// What `use` makes of a boolean unit, which it is given as a Comparison or as a Part.
template <class Use>
Part with_test(checked::Unit const* unit, Environ* e, Scope direct, Shortcuts& m, Use use) {
  std::optional<Comparison> const compared = comparison(unit, e, direct, m);
  return compared ? use(*compared) : use(closure_of(unit, e, direct, m));
}

}  // namespace elab::algol68::shortcuts
