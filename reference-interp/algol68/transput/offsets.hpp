// The feature set-by-offset: positions counted as a book is stored, where the end of a line or page is one character.
#pragma once

#include <cstdint>

#include "reference-interp/algol68/transput/files.hpp"

namespace elab::algol68 {

// Moves the file by `distance` characters, and gives the number that then precede its position.
std::int64_t move_by(File& f, std::int64_t distance);

}  // namespace elab::algol68
