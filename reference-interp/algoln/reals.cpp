// Writes a real as text.
#include "reference-interp/algoln/reals.hpp"

#include <fmt/core.h>

namespace elab::algoln {

// Adding zero makes a negative zero positive.
std::string as_printed(double real) { return fmt::format("{:.15g}", real + 0.0); }

std::string as_text(double real) { return fmt::format("{}", real + 0.0); }

}  // namespace elab::algoln
