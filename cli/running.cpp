// Declares the options of a run, and reports how one ended.
#include "cli/running.hpp"

#include <unistd.h>

#include <cstdlib>
#include <memory>

#include "cli/file_warnings.hpp"
#include "cli/json.hpp"
#include "cli/outputs.hpp"
#include "cli/terminal.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {

void RunningOptions::add_to(Command& command) {
  command.options.insert(
      command.options.begin(),
      {{"FILE", "", "The program; - is standard input. Words after -- are its arguments", set_text(file), true},
       {"--max-steps", "N", "Stop after this many calls, jumps and loop iterations (default: 0, never)",
        set_count(judging.limits.steps)},
       {"--seed", "N", "The seed of the program's random numbers (default: 0)", set_count(seed)}});
  command.add_argument = [this](std::string const& word) { arguments.push_back(word); };
  judging.add_to(command);
}

machine::Setting RunningOptions::setting(Profile const& profile, machine::Host& host) const {
  return {.profile = profile, .limits = judging.limits, .host = host, .seed = seed, .arguments = arguments};
}

void OneRunOptions::add_to(Command& command) {
  command.options.insert(
      command.options.end(),
      {{"--allow-dir", "DIR", "Let the program open the files in this folder", set_text(folder)},
       {"--order", "left|right|random",
        "The order of evaluation, where the definition leaves it open (default: left); random follows --seed",
        set_choice(order_name, {"left", "right", "random"})},
       {"--schedule", "SCHEDULE", "Replay an outcome, by the schedule that elab explore printed for it",
        [this](std::string const& text) { schedule.emplace(text); }},
       {"--races", "", "Warn where two actions in no fixed order use one variable, and one changes it",
        set_flag(warns_of_races)}});
  RunningOptions::add_to(command);
}

Order OneRunOptions::order() const {
  if (schedule && !order_name.empty()) throw InputError("--order and --schedule each say the order; give only one");
  if (schedule) return {Order::Kind::schedule, *schedule, warns_of_races};
  if (order_name == "right") return {Order::Kind::right, {}, warns_of_races};
  return {order_name == "random" ? Order::Kind::random : Order::Kind::left, {}, warns_of_races};
}

std::string OneRunOptions::real_folder() const {
  if (folder.empty()) return "";
  std::unique_ptr<char, decltype(&std::free)> const real(::realpath((folder + "/").c_str(), nullptr), &std::free);
  if (!real) fail_to("use the folder", folder);
  return real.get();
}

int OneRunOptions::conclude(Outcome outcome, DescriptorHost& host) const {
  try {
    host.flush();
  } catch (LimitReached const& end) {
    bool const decides = outcome.verdict == Verdict::defined;
    outcome.findings.insert(decides ? outcome.findings.begin() : outcome.findings.end(), end.finding);
    if (decides) outcome.verdict = Verdict::limit;
  }
  warn_of_encodings(outcome);
  warn_of_missing_folder(outcome);
  if (!outcome.findings.empty() && host.is_within_line()) print_error("\n");
  print_error(findings_text(outcome, shows_colour(STDERR_FILENO)));
  if (!judging.report.empty()) write_output(judging.report, json_report(outcome.verdict, {&outcome, 1}));
  return exit_status_of(outcome.verdict);
}

}  // namespace elab::cli
