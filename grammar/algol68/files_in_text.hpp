// One text that stands for several files, so that a program with modules can be a case, or be read from a pipe.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/profiles/profile.hpp"
#include "support/text/sources.hpp"

namespace elab::algol68 {

// The line, with its end, that begins a further file: "{=== tally.a68 ===}".
std::string line_that_begins(std::string_view file);

// The program, and then each further file under its name. Each has the offset of its place in the text. Without the
// extension "modules" there are no further files.
std::vector<Source> files_in(Source const& whole, Profile const& profile);

}  // namespace elab::algol68
