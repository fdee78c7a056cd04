// Reads the command line with CLI11, by the commands' own descriptions, and performs the command that it names.
#include <CLI/CLI.hpp>
#include <algorithm>
#include <span>
#include <string_view>

#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

constexpr char const* summary =
    "Check and run ALGOL 68, Elan-1 and ALGOL N programs exactly as their definitions prescribe,\n"
    "and test compilers and interpreters against those definitions.\n";
constexpr char const* footer = R"(Example:
  elab run examples/queens.a68

"RR 5.2.1" is a section of the Revised Report, which defines ALGOL 68. The manual has a
tutorial and a glossary, in docs/ of the source or share/doc/elab/docs/ once installed.

Exit status:
  0   The program is legal and ran to its end, or the implementation has no new failure
  1   The program is illegal, or the implementation has a new failure
  2   The arguments are wrong, or a file cannot be read or written
  3   The program did something that its definition leaves undefined
  4   One of Elab's own limits was reached
  70  Elab itself has a bug)";

void declare(CLI::App& app, Option const& option) {
  if (!option.is_positional() && option.value_name.empty()) {
    app.add_flag_callback(
        option.name, [&option] { option.set(""); }, option.help);
    return;
  }
  auto const take = [&option](CLI::results_t const& values) {
    try {
      for (std::string const& value : values) option.set(value);
    } catch (InputError const& error) {
      throw InputError(option.name + ": " + error.what());
    }
    return true;
  };
  CLI::Option* const declared = app.add_option(option.name, CLI::callback_t(take), option.help);
  declared->type_name(option.value_name)->required(option.is_required);
  if (option.is_repeated) declared->take_all();
  if (option.is_repeated && option.value_name.empty()) declared->expected(1, -1)->allow_extra_args();
}

void require_known(std::vector<Command> const& commands, std::string const& word) {
  std::vector<std::string> names;
  for (Command const& command : commands) {
    if (command.name == word) return;
    names.push_back(command.name);
  }
  std::string const hint = did_you_mean(word, names);
  throw InputError("unknown command '" + word + "'" + (hint.empty() ? "; the commands are: " + joined(names) : hint));
}

// The words after "--" begin with FILE, unless that came before.
void pass_on(Command const& command, bool has_file, std::span<char const* const> words) {
  if (!has_file) std::ranges::find(command.options, "FILE", &Option::name)->set(words.front());
  for (char const* const word : words.subspan(has_file ? 0 : 1)) command.add_argument(word);
}

}  // namespace

int perform(std::vector<Command> const& commands, int argc, char const* const* argv) {
  std::string const first = argc > 1 ? argv[1] : "-";
  if (!first.starts_with("-")) require_known(commands, first);

  CLI::App app(summary, "elab");
  app.footer(footer)->require_subcommand(0, 1);
  app.set_version_flag("--version", std::string("elab " ELAB_VERSION), "Print the version and exit");
  for (Command const& command : commands) {
    CLI::App& subcommand = *app.add_subcommand(command.name, command.summary);
    // Declaring the options of every command would be half the work of a short run.
    if (command.name != first && !first.starts_with("-")) continue;
    subcommand.footer("Example:\n  " + command.example);
    for (Option const& option : command.options) declare(subcommand, option);
  }

  // CLI11 never sees the program's arguments, for it would take lists in brackets apart.
  auto const chosen = std::ranges::find(commands, first, &Command::name);
  std::span<char const* const> const words(argv, static_cast<std::size_t>(argc));
  auto const mark =
      chosen != commands.end() && chosen->add_argument ? std::ranges::find(words, std::string_view("--")) : words.end();
  bool const has_more = words.end() - mark > 1;
  if (has_more) app.get_subcommand(first)->get_option("FILE")->required(false);

  try {
    app.parse(static_cast<int>(mark - words.begin()), argv);
  } catch (CLI::Success const& request) {
    std::ostringstream text;
    app.exit(request, text, text);
    print(text.str());
    return exit_status::success;
  } catch (CLI::ParseError const& error) {
    throw InputError(std::string(error.what()) + "; see elab " + (first.starts_with("-") ? "" : first + " ") +
                     "--help");
  }
  if (has_more) pass_on(*chosen, app.get_subcommand(first)->count("FILE") != 0, {mark + 1, words.end()});
  for (Command const& command : commands)
    if (app.got_subcommand(command.name)) return command.action();
  print_error(app.help());
  return exit_status::bad_input;
}

}  // namespace elab::cli
