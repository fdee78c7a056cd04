// The smallest actions of an elaboration, between which other actions may come.
#pragma once

#include <cstdint>

#include "reference-interp/machine/value.hpp"
#include "support/text/span.hpp"

namespace elab::machine {

// RR 2.1.4.2.a leaves open which actions are inseparable. These are, and all else can be merged with them anywhere.
struct Action {
  enum class Kind : std::uint8_t {
    access,         // of an indicator; `name` is its cell in the locale
    ascription,     // likewise
    dereferencing,  // of `name`
    selection,      // of a subname, or of the bounds, from the flexible `name`
    assignment,     // to `name`
    down,           // `name` refers to the semaphore's level
    up,
    transput,
    jump,          // terminates the collateral action that it is in (RR 2.1.4.3.e)
    interruption,  // does so too, for the further elaboration is undefined
  };

  Kind kind = Kind::transput;
  Span at;
  Value name;
  Fields fields = 0;
  Scope surviving = any_scope;  // after a jump, nothing newer than this is left

  [[nodiscard]] bool terminates() const { return kind >= Kind::jump; }
};

// The base of whatever a language throws for a jump.
struct Termination {
  Span at;
  Scope surviving = any_scope;  // the scope of the environ of the label
};

}  // namespace elab::machine
