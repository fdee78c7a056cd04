// Looks for the suite from the place of the running program.
#include "cli/own_suite.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "support/text/input_error.hpp"

namespace elab::cli {

namespace fs = std::filesystem;

std::string own_suite() {
  fs::path const own_folder = fs::read_symlink("/proc/self/exe").parent_path();
  fs::path const installed = (own_folder / ELAB_SUITE_FROM_BIN).lexically_normal();
  if (std::error_code ignored; fs::is_directory(installed, ignored)) return installed;
  for (fs::path const& start : {own_folder, fs::current_path()})
    for (fs::path folder = start; folder.has_relative_path(); folder = folder.parent_path())
      if (std::error_code ignored; fs::is_directory(folder / "conformance/suite", ignored))
        return folder / "conformance/suite";
  throw InputError(fmt::format(
      "the suite is neither in {} nor in a checkout around Elab or this folder; give its folder", installed.native()));
}

}  // namespace elab::cli
