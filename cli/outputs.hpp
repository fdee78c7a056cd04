// Finds out early whether the files that a command is asked for may be written. `write_output` then writes each.
#pragma once

#include <string>

#include "support/files/guard.hpp"

// An empty path is an output that was not asked for. Each of these throws InputError.
namespace elab::cli {

// Finds out before any long work, and without touching the file, whether it may and can be written.
void require_output(std::string const& path);
// The same, and refuses the name of a program too.
void require_report(std::string const& path);

}  // namespace elab::cli
