// elab fmt: lays programs out, and prints them, compares them with their files or rewrites those.
#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/judging.hpp"
#include "cli/terminal.hpp"
#include "grammar/algol68/stropping.hpp"
#include "support/files/files.hpp"
#include "support/files/reading_record.hpp"
#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

struct FmtOptions {
  std::vector<std::string> files;
  JudgingOptions judging;
  std::string stropping;
  bool checks = false;
  bool is_in_place = false;
};

void require_fit(Program const& program, FmtOptions const& options) {
  if (program.language != Language::algol68 && !options.stropping.empty())
    throw InputError("--stropping: only an ALGOL 68 program can be converted to another stropping");
  if (!options.is_in_place) return;
  if (program.source.name == name_of_no_file) throw InputError("--in-place: standard input cannot be rewritten");
  // If the guess is wrong, the file's own characters would be lost.
  if (latin1_files().contains(program.source.name))
    throw InputError(
        fmt::format("--in-place: the encoding of {} is unknown, so Elab does not write over it; "
                    "convert it to UTF-8 first",
                    program.source.name));
}

// What --check or --in-place does with one program. Gives the exit status.
int settle(Printed printed, FmtOptions const& options) {
  if (printed.outcome.verdict != Verdict::legal) return show({std::move(printed.outcome), ""});
  Source const& file = printed.outcome.sources.program();
  if (printed.text == file.text) return exit_status::success;
  if (options.is_in_place) write_file(file.name, printed.text);
  print(fmt::format("{}: {}\n", printable(file.name), options.checks ? "would be changed" : "changed"));
  return options.checks ? exit_status::illegal : exit_status::success;
}

int format(FmtOptions const& options) {
  if (options.checks && options.is_in_place) throw InputError("give --check or --in-place, not both");
  bool const prints = !options.checks && !options.is_in_place;
  Profile const profile = options.judging.load_profile();
  std::vector<Program> programs = options.judging.read_all(options.files);
  if (prints && programs.size() > 1) throw InputError("several programs need --check or --in-place");
  for (Program const& program : programs) require_fit(program, options);

  int status = exit_status::success;
  for (auto& [source, language] : programs) {
    Printed printed = oracle::format(std::move(source), language, profile, options.stropping, options.judging.limits);
    int const own = prints ? show(std::move(printed)) : settle(std::move(printed), options);
    if (own != exit_status::success && status != exit_status::illegal) status = own;
  }
  return status;
}

}  // namespace

Command fmt_command() {
  auto const options = std::make_shared<FmtOptions>();
  Command command{
      "fmt",
      "Format programs, keeping their comments",
      "elab fmt --stropping supper examples/queens.a68",
      {{"FILE", "", "The program, or with --check or --in-place any programs and folders; - is standard input",
        add_text(options->files), true, true},
       {"--check", "", "Only list the files that would be changed, and exit with 1 if there are any",
        set_flag(options->checks)},
       {"--in-place", "", "Rewrite the files instead of printing them", set_flag(options->is_in_place)},
       {"--stropping", joined(algol68::stropping_names(), "|"),
        "Convert an ALGOL 68 program to this way of writing keywords (default: keep its own)",
        set_choice(options->stropping, algol68::stropping_names())}},
      [options] { return format(*options); }};
  options->judging.add_reading_to(command, "--from");
  return command;
}

}  // namespace elab::cli
