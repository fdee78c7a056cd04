// Writes to the two standard outputs, and decides whether they get colour.
#include "cli/terminal.hpp"

#include <unistd.h>

#include <cstdlib>

#include "support/files/files.hpp"
#include "support/text/encoding.hpp"

namespace elab::cli {
namespace {

std::string_view environment(char const* name) {
  char const* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

void print(std::string_view text) { write_all(STDOUT_FILENO, text, "standard output"); }

// If this fails, there is nowhere to say so.
void print_error(std::string_view text) try { write_all(STDERR_FILENO, text, "standard error"); } catch (...) {
  return;
}

void complain(std::string_view message) { print_error("elab: " + printable(message) + "\n"); }

bool shows_colour(int descriptor) {
  return ::isatty(descriptor) != 0 && environment("NO_COLOR").empty() && environment("TERM") != "dumb";
}

}  // namespace elab::cli
