// What this process has read, so that no output replaces an input and a doubtful reading can be told to the user.
#pragma once

#include <optional>
#include <set>
#include <string>

// Any thread may call these.
namespace elab {

void record_file(std::string const& path);
// The path by which that file was read, if it was; through any link, and by any other path.
std::optional<std::string> recorded_as(std::string const& path);

// The names of those whose encoding had to be guessed.
void record_latin1(std::string const& name);
std::set<std::string> latin1_files();

// The first few names by which a program tried to open a file, while no folder was allowed.
void record_sought_without_folder(std::string const& name);
std::set<std::string> files_sought_without_folder();

}  // namespace elab
