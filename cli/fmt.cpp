#include <memory>

#include "cli/commands.hpp"
#include "cli/judging.hpp"
#include "grammar/algol68/stropping.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

struct FmtOptions {
  std::string file;
  JudgingOptions judging;
  std::string stropping;
};

int format(FmtOptions const& options) {
  Profile const profile = options.judging.load_profile();
  Source source = options.judging.read(options.file);
  Language const language = options.judging.language_of(options.file);
  if (language != Language::algol68 && !options.stropping.empty())
    throw InputError("--stropping: only an ALGOL 68 program can be converted to another stropping");
  return show(oracle::format(std::move(source), language, profile, options.stropping, options.judging.limits));
}

}  // namespace

Command fmt_command() {
  auto const options = std::make_shared<FmtOptions>();
  Command command{"fmt",
                  "Print a program laid out, with its comments",
                  "elab fmt --stropping supper examples/queens.a68",
                  {{"FILE", "", "The program; - is standard input", set_text(options->file), true},
                   {"--stropping", joined(algol68::stropping_names(), "|"),
                    "The stropping to convert an ALGOL 68 program to (default: its own)",
                    set_choice(options->stropping, algol68::stropping_names())}},
                  [options] { return format(*options); }};
  options->judging.add_reading_to(command, "--from");
  return command;
}

}  // namespace elab::cli
