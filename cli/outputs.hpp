// Writes the files that a command is asked for, but never over one that it has read.
#pragma once

#include <string>
#include <string_view>

// An empty path is an output that was not asked for. Each of these throws InputError.
namespace elab::cli {

// Finds out before any long work, and without touching the file, whether it may and can be written.
void require_output(std::string const& path);
// The same, and refuses the name of a program too.
void require_report(std::string const& path);

// Looks at the inputs again, since more may have been read, and replaces the file in one step.
void write_output(std::string const& path, std::string_view text);

}  // namespace elab::cli
