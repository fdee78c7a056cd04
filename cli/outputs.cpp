// Looks at a path without touching it: its name, whether it is an input, and whether it can be written.
#include "cli/outputs.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>

#include "support/files/files.hpp"
#include "support/findings/language.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {

void require_output(std::string const& path) {
  if (path.empty()) return;
  require_no_input(path);
  if (std::error_code ignored; std::filesystem::is_directory(path, ignored))
    throw InputError(fmt::format("cannot write {}: it is a folder", path));
  if (::access(path.c_str(), W_OK) == 0) return;
  if (errno != ENOENT || ::access(std::filesystem::absolute(path).parent_path().c_str(), W_OK) != 0)
    fail_to("write", path);
}

void require_report(std::string const& path) {
  if (language_of_file(path))
    throw InputError(fmt::format("{} has the name of a program, so Elab does not write over it with a report", path));
  require_output(path);
}

}  // namespace elab::cli
