// elab explore: lists every outcome that the definition permits a program.
#include <fmt/core.h>
#include <unistd.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/file_warnings.hpp"
#include "cli/json.hpp"
#include "cli/outputs.hpp"
#include "cli/running.hpp"
#include "cli/terminal.hpp"
#include "reference-interp/descriptor_host.hpp"
#include "support/text/counted.hpp"
#include "support/text/quotation.hpp"

namespace elab::cli {
namespace {

constexpr double default_seconds = 30;

struct ExploreOptions : RunningOptions {
  Bounds bounds;
  std::string format = "text";
};

std::string text_of(Exploration const& exploration) {
  std::string text;
  std::size_t number = 0;
  for (PermittedOutcome const& outcome : exploration.outcomes) {
    text += fmt::format("outcome {}: {}", ++number, name_of(outcome.verdict));
    if (outcome.finding) {
      Position const at = exploration.sources.position_of(outcome.finding->span);
      text += fmt::format(" [{}]{}", outcome.finding->rule,
                          at.line == 0 ? "" : fmt::format(" at {}:{}", at.line, at.column));
    }
    text += fmt::format("\n  output:   {}\n  schedule: {}\n", quotation(outcome.output), outcome.schedule);
  }
  if (number == 0) return text;
  return text + fmt::format("{} in {}; the set is {}\n", counted(number, "outcome"), counted(exploration.runs, "run"),
                            exploration.complete ? "complete" : "incomplete");
}

int explore(ExploreOptions const& options) {
  Profile const profile = options.judging.load_profile();
  Source source = options.judging.read(options.file);
  Language const language = options.judging.language_of(options.file);
  DescriptorHost host("", options.judging.limits.seconds);
  require_report(options.judging.report);

  Exploration exploration =
      oracle::explore(std::move(source), language, options.setting(profile, host), options.bounds);
  warn_of_encodings(exploration);
  if (!options.judging.report.empty()) write_output(options.judging.report, json_report(exploration));
  print(options.format == "json" ? json_report(exploration) : text_of(exploration));
  print_error(findings_text(exploration, shows_colour(STDERR_FILENO)));
  return exit_status_of(exploration.verdict);
}

}  // namespace

Command explore_command() {
  auto const options = std::make_shared<ExploreOptions>();
  options->judging.limits.seconds = default_seconds;
  Command command{
      "explore",
      "Run a program in every permitted order of evaluation, and list the outcomes",
      "elab explore examples/race.a68",
      {{"--max-runs", "N", fmt::format("Stop after this many runs; 0 is never (default: {})", options->bounds.runs),
        set_count(options->bounds.runs)},
       {"--format", "text|json", "How to print the outcomes (default: text)",
        set_choice(options->format, {"text", "json"})}},
      [options] { return explore(*options); }};
  options->add_to(command);
  return command;
}

}  // namespace elab::cli
