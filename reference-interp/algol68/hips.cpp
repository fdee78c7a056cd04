// Nihils and skips, which take whatever mode their position asks for.
#include "reference-interp/algol68/constructs.hpp"

namespace elab::algol68 {

// RR 5.2.4.2
Value yield_of_nihil() { return Value::nil(); }

// RR 5.5.2.2: some value with the scope of the primal environ. The void mode has only one.
Value yield_of_skip(checked::Unit const& skip) {
  return skip.mode->is(Head::Kind::void_) ? Value::empty() : Value::undefined();
}

}  // namespace elab::algol68
