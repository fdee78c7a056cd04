// The program that the build runs to write the man page and the completion script.
#include <cstdio>

#include "cli/commands.hpp"
#include "packaging/pages.hpp"
#include "support/files/files.hpp"

int main(int argc, char** argv) {
  if (argc != 3) {
    std::fputs("usage: write_pages MAN-PAGE COMPLETION\n", stderr);
    return elab::cli::exit_status::bad_input;
  }
  std::vector<elab::cli::Command> const commands = elab::cli::all_commands();
  elab::write_file(argv[1], elab::packaging::man_page(commands));
  elab::write_file(argv[2], elab::packaging::bash_completion(commands));
}
