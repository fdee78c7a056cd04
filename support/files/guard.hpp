// Keeps a command from writing over a file that it has read.
#pragma once

#include <string>
#include <string_view>

// These throw InputError.
namespace elab {

void require_no_input(std::string const& path);
// Looks at the inputs again, since more may have been read, and replaces the file in one step.
void write_output(std::string const& path, std::string_view text);

}  // namespace elab
