#pragma once

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// RR 10.3.3.1.a
void put(Calling const& c, Value file, Value data_list);

}  // namespace elab::algol68
