// RR 10.3.5: formatted transput.
#pragma once

#include "reference-interp/algol68/transput/files.hpp"

namespace elab::algol68 {

void putf(File& f, Value data_list);
void getf(File& f, Value data_list);

}  // namespace elab::algol68
