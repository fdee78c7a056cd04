// RR 10.3.6: binary transput.
#pragma once

#include "reference-interp/algol68/transput/files.hpp"

namespace elab::algol68 {

void put_bin(File& f, Value data_list);
void get_bin(File& f, Value data_list);

}  // namespace elab::algol68
