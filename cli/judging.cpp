// The options, the reading and the printing that the commands which judge programs share.
#include "cli/judging.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "cli/file_warnings.hpp"
#include "cli/json.hpp"
#include "cli/outputs.hpp"
#include "cli/program_files.hpp"
#include "cli/terminal.hpp"
#include "grammar/algol68/stropping.hpp"
#include "support/files/files.hpp"
#include "support/files/waiting.hpp"
#include "support/findings/finding_text.hpp"
#include "support/profiles/features.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

Setter set_nesting(std::size_t& target) {
  return [&target](std::string const& value) {
    constexpr std::size_t most = Limits::most_nesting;
    std::uint64_t levels = 0;
    set_count(levels)(value);
    if (levels == 0 || levels > most) throw InputError(fmt::format("'{}' is not a number from 1 to {}", value, most));
    target = levels;
  };
}

// Only a limit that was asked for cuts off a reader who takes long, such as a person at a pager.
Setter set_timeout(double& target) {
  return [&target](std::string const& value) {
    set_seconds(target)(value);
    limit_waiting(target);
  };
}

}  // namespace

void JudgingOptions::add_reading_to(Command& command, std::string stropping_option) {
  command.options.insert(
      command.options.end(),
      {{"--lang", joined(language_names(), "|"), "The language, if the file's extension does not say",
        set_choice(language, language_names())},
       {"--profile", "NAME|FILE",
        "The dialect and number sizes: a TOML file, or one of " + joined(shipped_profiles()) + " (default: standard)",
        set_text(profile)},
       {std::move(stropping_option), joined(algol68::stropping_names(), "|"),
        "How an ALGOL 68 program writes its keywords (default: detected from its text)",
        set_choice(stropping, algol68::stropping_names())},
       {"--relaxed", "", "Take the declarations, units and refinements of an Elan program in any order",
        set_flag(relaxed)},
       {"--timeout", "SECONDS", fmt::format("Stop after this long; 0 is never (default: {})", limits.seconds),
        set_timeout(limits.seconds)},
       {"--max-memory", "SIZE", "Stop at this much memory, in MiB or with K, M or G (default: 4G)",
        set_bytes(limits.memory)},
       {"--max-nesting", "N",
        fmt::format("Stop at constructs that are nested deeper than this (default: {})", limits.nesting),
        set_nesting(limits.nesting)}});
}

void JudgingOptions::add_to(Command& command) {
  add_reading_to(command);
  command.options.push_back(
      {"--report", "FILE", "Write the verdict and the findings to this file as JSON", set_text(report)});
}

Profile JudgingOptions::load_profile() const {
  Profile loaded = Profile::load(profile);
  if (!stropping.empty()) loaded.set("algol68.stropping", stropping);
  if (relaxed) loaded.add_feature("relaxed-input");
  // A terminal shows what is typed by itself.
  if (::isatty(STDIN_FILENO) != 0) loaded.set("elan.echo-input", 0);
  return loaded;
}

Source JudgingOptions::read(std::string const& path) const try {
  return read_program(path, limits.source_bytes());
} catch (LimitReached const& end) {
  Outcome outcome{.verdict = Verdict::limit, .findings = {end.finding}};
  outcome.sources.add(path == "-" ? std::string(name_of_no_file) : path, "");
  require_report(report);
  if (!report.empty()) write_output(report, json_report(outcome.verdict, {&outcome, 1}));
  throw;
}

Language JudgingOptions::language_of(std::string const& path) const {
  if (!language.empty()) return language_named(language);
  if (auto const by_extension = language_of_file(path)) return *by_extension;
  throw InputError(fmt::format("cannot tell the language of {}; give --lang {}", path == "-" ? "standard input" : path,
                               joined(language_names(), "|")));
}

std::vector<Program> JudgingOptions::read_all(std::vector<std::string> const& paths) const {
  std::vector<Program> programs;
  for (std::string const& file : program_files(paths, language)) programs.push_back({read(file), language_of(file)});
  return programs;
}

std::string findings_text(Outcome const& outcome, bool colour) {
  std::string text;
  for (Finding const& finding : outcome.findings)
    text += finding_text(finding, outcome.sources, outcome.language, colour);
  return text;
}

int exit_status_of(Verdict verdict) {
  switch (verdict) {
    case Verdict::illegal: return exit_status::illegal;
    case Verdict::undefined: return exit_status::undefined;
    case Verdict::limit: return exit_status::limit;
    default: return exit_status::success;
  }
}

int show(Printed printed) {
  warn_of_encodings(printed.outcome);
  print(printed.text);
  print_error(findings_text(printed.outcome, shows_colour(STDERR_FILENO)));
  return exit_status_of(printed.outcome.verdict);
}

}  // namespace elab::cli
