// Appending to a string in place, for the closures and for a run that is watched. See appending.cpp.
#pragma once

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68::shortcuts {

// Whether it is `+:=` for a string.
bool appends(checked::Standard const& standard);
// Has the effect of that, unless something in it is undefined, and gives whether it did.
bool appended(Value n, Value more, Elaboration& m);

// Whether the unit may yield a subname of a string, or a name that has some. If so, each yield must be given out.
bool may_give_out_subnames(checked::Unit const& unit);
void give_out(Value n);

}  // namespace elab::algol68::shortcuts
