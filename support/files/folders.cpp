// Walks a folder without following links to other folders, which could lead round in a circle.
#include "support/files/folders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "support/text/input_error.hpp"

namespace elab {

std::vector<std::string> programs_below(std::string const& folder, std::optional<Language> language,
                                        Hidden hidden) try {
  std::vector<std::string> files;
  for (std::filesystem::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
    std::optional<Language> const own = language_of_file(entry->path().native());
    if (hidden == Hidden::skipped && entry->path().filename().native().starts_with('.'))
      entry.disable_recursion_pending();
    else if (own && (!language || own == language) && !entry->is_directory())
      files.push_back(entry->path().native());
  }
  std::ranges::sort(files);
  return files;
} catch (std::filesystem::filesystem_error const& error) {
  throw InputError(fmt::format("cannot read {}: {}", folder, error.code().message()));
}

}  // namespace elab
