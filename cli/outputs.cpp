// Compares files by device and inode, so that no other path or link to an input gets through.
#include "cli/outputs.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>

#include "support/files/files.hpp"
#include "support/files/reading_record.hpp"
#include "support/findings/language.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

void require_no_input(std::string const& path) {
  struct stat output {};
  if (::stat(path.c_str(), &output) != 0 || !S_ISREG(output.st_mode)) return;
  struct stat input {};
  auto const is_output = [&] { return input.st_dev == output.st_dev && input.st_ino == output.st_ino; };
  auto const refuse = [&](std::string const& what) {
    throw InputError(fmt::format("{} is {}, so Elab does not write over it", path, what));
  };
  if (::fstat(STDIN_FILENO, &input) == 0 && is_output()) refuse("the standard input of this command");
  for (std::string const& file : files_read())
    if (::stat(file.c_str(), &input) == 0 && is_output())
      refuse(file == path ? "an input of this command" : "the same file as the input " + file);
}

}  // namespace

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

void write_output(std::string const& path, std::string_view text) {
  require_no_input(path);
  write_file(path, text);
}

}  // namespace elab::cli
