// Writing values with no format: `put` and `print`.
#pragma once

#include <string>

#include "reference-interp/algol68/transput/files.hpp"

namespace elab::algol68 {

// RR 10.3.3.1.a
void put(File& f, Value data_list);
// The same for one value that straightening has left.
void put_simple(File& f, Value value, Mode const* mode);
// The characters that stand for such a value, without the space that may precede a number.
std::string formatless_text(Calling const& c, Value value, Mode const* mode);

}  // namespace elab::algol68
