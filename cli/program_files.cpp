// Walks a folder without following links to other folders, which could lead round in a circle.
#include "cli/program_files.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <set>

#include "support/findings/language.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

namespace fs = std::filesystem;

std::set<std::string> programs_below(std::string const& folder, std::string const& language) try {
  std::set<std::string> files;
  for (fs::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
    auto const own = language_of_file(entry->path().native());
    if (entry->path().filename().native().starts_with('.'))
      entry.disable_recursion_pending();
    else if (own && (language.empty() || name_of(*own) == language) && entry->is_regular_file())
      files.insert(entry->path().native().substr(folder == "." ? 2 : 0));
  }
  if (files.empty())
    throw InputError(fmt::format("no file in the folder {} has the extension of a program{}", folder,
                                 language.empty() ? "" : " in " + language));
  return files;
} catch (fs::filesystem_error const& error) {
  throw InputError(fmt::format("cannot read all of {}: {}", folder, error.code().message()));
}

}  // namespace

std::vector<std::string> program_files(std::vector<std::string> const& paths, std::string const& language) {
  std::vector<std::string> files;
  for (std::string const& path : paths) {
    if (std::error_code ignored; path != "-" && fs::is_directory(path, ignored))
      for (std::string const& file : programs_below(path, language)) files.push_back(file);
    else
      files.push_back(path);
  }
  return files;
}

}  // namespace elab::cli
