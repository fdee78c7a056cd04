#pragma once

#include <functional>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// RR 10.3.2.3.c, d: passes `visit` each element of the result of straightening a value, with its mode, which is one of
// those of SIMPLOUT. Requires that the value and its stowed parts are defined. The value must not be a name.
void straighten(Calling const& c, Value value, Mode const* mode, std::function<void(Value, Mode const*)> const& visit);

}  // namespace elab::algol68
