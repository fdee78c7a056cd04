// Finds the programs in the folders that `check` and `fmt` are given.
#pragma once

#include <string>
#include <vector>

namespace elab::cli {

// The paths, with each folder replaced by the programs in and below it, in the order of their names. Those are the
// files with the extension of `language`, or of any language if that is empty. Hidden files and folders are left out.
// Throws InputError for a folder that has none.
std::vector<std::string> program_files(std::vector<std::string> const& paths, std::string const& language);

}  // namespace elab::cli
