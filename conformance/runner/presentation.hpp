// A case's program as one implementation wants it written: what is sent to it, and nothing that is Elab's own.
#pragma once

#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "conformance/runner/implementation.hpp"

namespace elab::conformance {

struct Presentation {
  std::vector<Source> files;  // the program's own comes first; none if there is an obstacle
  std::string obstacle;       // why it cannot be written so
  std::string program;        // for a reader: the files without prologue, epilogue and leading empty lines
  int first_line = 1;         // the number that the first line of `program` has in its file
  bool keeps_lines = true;    // each line has the number that it has in the case
};

// Its own, unless the case is of one of its further `profiles`, and that fixes another.
std::string stropping_for(Case const& tried, Implementation const& implementation);

// Takes off the header, converts the stropping, gives the shape, folds long lines, and adds prologue and epilogue.
Presentation presentation_of(Case const& tried, Implementation const& implementation);

// For a case that is not sent to any implementation.
Presentation plain_presentation_of(Case const& tried);

}  // namespace elab::conformance
