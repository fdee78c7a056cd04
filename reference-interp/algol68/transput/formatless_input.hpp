// Reading values with no format: `get` and `read`.
#pragma once

#include "reference-interp/algol68/transput/files.hpp"

namespace elab::algol68 {

// RR 10.3.3.2.a
void get(File& f, Value data_list);
// The same for one name that straightening has left, which refers to a value of `mode`.
void get_simple(File& f, Value name, Mode const* mode);

}  // namespace elab::algol68
