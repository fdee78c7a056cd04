// Compares an output with standard input, and with the record of what was read.
#include "support/files/guard.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <optional>

#include "support/files/files.hpp"
#include "support/files/reading_record.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

bool is_standard_input(std::string const& path) {
  struct stat output {};
  struct stat input {};
  return ::stat(path.c_str(), &output) == 0 && S_ISREG(output.st_mode) && ::fstat(STDIN_FILENO, &input) == 0 &&
         input.st_dev == output.st_dev && input.st_ino == output.st_ino;
}

[[noreturn]] void refuse(std::string const& path, std::string const& what) {
  throw InputError(fmt::format("{} is {}, so Elab does not write over it", path, what));
}

}  // namespace

void require_no_input(std::string const& path) {
  if (is_standard_input(path)) refuse(path, "the standard input of this command");
  if (std::optional<std::string> const input = recorded_as(path))
    refuse(path, *input == path ? "an input of this command" : "the same file as the input " + *input);
}

void write_output(std::string const& path, std::string_view text) {
  require_no_input(path);
  write_file(path, text);
}

}  // namespace elab
