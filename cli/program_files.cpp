// Replaces each folder among the arguments by its programs.
#include "cli/program_files.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <optional>

#include "support/files/folders.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> programs_of_folder(std::string const& folder, std::string const& language) {
  auto const wanted = language.empty() ? std::nullopt : std::optional(language_named(language));
  std::vector<std::string> files;
  for (std::string const& file : programs_below(folder, wanted, Hidden::skipped))
    if (std::error_code ignored; fs::is_regular_file(file, ignored))
      files.push_back(file.substr(folder == "." ? 2 : 0));
  if (files.empty())
    throw InputError(fmt::format("no file in the folder {} has the extension of a program{}", folder,
                                 language.empty() ? "" : " in " + language));
  return files;
}

}  // namespace

std::vector<std::string> program_files(std::vector<std::string> const& paths, std::string const& language) {
  std::vector<std::string> files;
  for (std::string const& path : paths) {
    if (std::error_code ignored; path != "-" && fs::is_directory(path, ignored))
      for (std::string const& file : programs_of_folder(path, language)) files.push_back(file);
    else
      files.push_back(path);
  }
  return files;
}

}  // namespace elab::cli
