// What is done with the standard files and the books when a program ends.
#pragma once

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// RR 10.5.2: locks the standard files. Called when the particular-program is completed or jumps to `stop`.
void elaborate_postlude(Elaboration& m);

// Hands the host what has been written but is still held. Called however the elaboration ends; it uses no Heap.
void flush_books(Elaboration& m);

}  // namespace elab::algol68
