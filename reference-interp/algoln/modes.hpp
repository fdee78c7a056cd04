// ALGOL N E.2: the modes of quantities, and how each projects a value.
#pragma once

#include <optional>
#include <string>

#include "reference-interp/algoln/quantities.hpp"

namespace elab::algoln {

// An elaborated modifier. A part that is left out is empty.
struct Mode {
  ast::Modifier modifier = ast::Modifier::none;
  std::optional<double> count;  // of digits, bits or bytes
  std::optional<double> lowest;
  std::optional<double> step;
  std::optional<double> highest;
};

// Requires that the parts make a mode.
void require_sound(Mode const& mode, Span at);

Value as_value(Mode const& mode, Heap& heap);
inline Mode const& mode_in(Value boxed) { return *static_cast<Mode const*>(boxed.block()->bytes()); }

Value projected(Value value, Mode const& mode, Span at, Heap& heap);

// The first value of a real quantity whose notation has no literal.
double admissible_nearest_zero(Mode const& mode, Span at);

// As a modifier is written.
std::string as_text(Mode const& mode);

}  // namespace elab::algoln
