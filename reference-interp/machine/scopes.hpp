// RR 2.1.1.3: the scopes of values.
#pragma once

#include "reference-interp/machine/value.hpp"

namespace elab::machine {

// The name or routine in a value that gives it its scope (RR 2.1.3.3.c, 2.1.3.4.e), if that is newer than `scope`;
// otherwise a vacant value.
Value part_newer_than(Value value, Scope scope);

inline bool is_newer(Value value, Scope scope) {
  if (value.kind() < Kind::name) return false;
  if (value.kind() <= Kind::routine) return value.block()->scope > scope;
  return part_newer_than(value, scope).is_defined();
}

Scope scope_of(Value value);

}  // namespace elab::machine
