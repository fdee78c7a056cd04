// What the rest of the interpreter needs of values whose representation depends on the profile's sizes.
#pragma once

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// RR 8.1.0.2, 8.2.2: the yield of an integral-, real- or bits-denotation, with what is required of it.
Value yield_of_numeral(Elaboration& m, ast::Denotation const& denotation, Span at);

// RR 6.5.2: one widening of a defined value: integral to real, real to complex, bits or bytes to a row. Under the
// extension "lengthening" also an integral, real, complex or bits value to a longer size of the same.
Value widened(Elaboration& m, Value value, Mode const* from, Mode const* to, Span at);

}  // namespace elab::algol68
