// elab check: says whether programs are legal.
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <memory>

#include "cli/commands.hpp"
#include "cli/file_warnings.hpp"
#include "cli/json.hpp"
#include "cli/judging.hpp"
#include "cli/outputs.hpp"
#include "cli/sarif.hpp"
#include "cli/terminal.hpp"
#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

struct CheckOptions {
  std::vector<std::string> files;
  JudgingOptions judging;
  std::string format = "text";
  bool portable = false;
  bool types = false;
};

int gravity(Outcome const& outcome) {
  return outcome.verdict == Verdict::illegal ? 2 : outcome.verdict == Verdict::limit ? 1 : 0;
}

int check(CheckOptions const& options) {
  Profile const profile = options.judging.load_profile();
  std::vector<Program> programs = options.judging.read_all(options.files);
  for (Program const& program : programs) {
    if (options.types && (program.language != Language::algoln || options.format != "text"))
      throw InputError("--types: types are listed for ALGOL N programs only, and only with --format text");
  }
  require_report(options.judging.report);

  std::vector<Outcome> outcomes;
  for (auto& [source, language] : programs) {
    if (options.types) print(oracle::types(source, profile, options.judging.limits).text);
    Outcome& outcome = outcomes.emplace_back(
        oracle::check(std::move(source), language, profile, options.portable, options.judging.limits));
    warn_of_encodings(outcome);
    if (options.format != "text") continue;
    print_error(findings_text(outcome, shows_colour(STDERR_FILENO)));
    print(fmt::format("{}: {}\n", printable(outcome.sources.program().name), name_of(outcome.verdict)));
  }
  // The finding that decides the verdict comes first.
  auto const gravest = std::ranges::max_element(outcomes, {}, gravity);
  std::rotate(outcomes.begin(), gravest, gravest + 1);
  Verdict const verdict = outcomes.front().verdict;

  if (!options.judging.report.empty()) write_output(options.judging.report, json_report(verdict, outcomes));
  if (options.format == "json") print(json_report(verdict, outcomes));
  if (options.format == "sarif") print(sarif_report(outcomes));
  return exit_status_of(verdict);
}

}  // namespace

Command check_command() {
  auto const options = std::make_shared<CheckOptions>();
  Command command{
      "check",
      "Say whether programs are legal, without running them",
      "elab check --profile a68g --portable examples/*.a68",
      {{"FILE", "", "The programs, or folders of them; - is standard input", add_text(options->files), true, true},
       {"--format", "text|json|sarif", "How to print the findings (default: text)",
        set_choice(options->format, {"text", "json", "sarif"})},
       {"--portable", "", "Warn of each use of an extension, with its section", set_flag(options->portable)},
       {"--types", "", "ALGOL N: print each declaration's type and each call's grouping", set_flag(options->types)}},
      [options] { return check(*options); }};
  options->judging.add_to(command);
  return command;
}

}  // namespace elab::cli
