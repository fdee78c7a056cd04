// Warnings about how files were read, which the definitions know nothing of.
#pragma once

#include "reference-interp/oracle.hpp"

namespace elab::cli {

// For each of the program's files that was taken to be in Latin-1.
void warn_of_encodings(Outcome& outcome);

// For a file that is there, and that the program could not open because --allow-dir was not given.
void warn_of_missing_folder(Outcome& outcome);

}  // namespace elab::cli
