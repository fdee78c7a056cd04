// What conversion to and from strings (RR 10.3.2.1) needs of plain values. Each value given here is defined.
#pragma once

#include <string>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// RR 10.3.2.1.m, n, o and 10.2.1.j
int int_width(Elaboration& m, int size);
int real_width(Elaboration& m, int size);
int exp_width(Elaboration& m, int size);
int bits_width(Elaboration& m, int size);

// In decimal, with "-" if it is negative.
std::string digits_of_integer(Value integer);
// The element `i`, from 1 to the bits width.
bool bit_of(Elaboration& m, Value bits, int size, int i);

}  // namespace elab::algol68
