// elab reduce: shrinks a program that an implementation gets wrong.
#include <fmt/core.h>

#include <filesystem>
#include <memory>

#include "cli/commands.hpp"
#include "cli/descriptions.hpp"
#include "cli/judging.hpp"
#include "cli/outputs.hpp"
#include "cli/signals.hpp"
#include "cli/terminal.hpp"
#include "property-tests/campaigns/faults.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

using property_tests::Referee;

struct ReduceOptions {
  std::string path;
  std::string implementation;
  JudgingOptions judging{.profile = ""};
  std::string input;
  std::string out;
  conformance::Caps caps;
};

// The strictest that finds the program fit: it may well depend on what the implementation's own profile settles.
Referee referee_for(Source const& source, ReduceOptions const& options,
                    conformance::Implementation const& implementation) {
  Language const language = options.judging.language_of(options.path);
  std::string const input = options.input.empty() ? "" : read_source(options.input).text;
  std::vector<Referee> referees;
  if (options.judging.profile.empty()) {
    referees.emplace_back(language, "standard", property_tests::profiles_to_agree(implementation), input);
    referees.emplace_back(language, "standard", implementation.profiles, input);
    for (std::string const& profile : implementation.profiles) referees.push_back({language, profile, {}, input});
    if (implementation.profile) referees.push_back({language, implementation.profile->name(), {}, input});
  } else {
    referees.push_back({language, options.judging.profile, {}, input});
  }
  for (Referee& referee : referees) {
    referee.make_room_for(source.text);
    if (referee.ruling(source.text).tried) return referee;
  }
  return referees.back();
}

int reduce(ReduceOptions options) {
  conformance::Implementation const implementation = installed_implementation(options.implementation);
  Source const source = read_source(options.path);
  Referee referee = referee_for(source, options, implementation);
  require_output(options.out);
  property_tests::Ruling const ruling = referee.ruling(source.text);
  if (ruling.is_limit) {
    complain(fmt::format("cannot judge {}: {}", source.name, ruling.objection));
    return exit_status::limit;
  }
  if (!ruling.tried)
    throw InputError(
        fmt::format("no implementation can be blamed for what it does with {}: {}", source.name, ruling.objection));

  options.caps.is_interrupted = &defer_interrupts();
  property_tests::Comparison const comparison{std::move(referee), implementation, options.caps};
  try {
    conformance::Trial const trial = comparison.trial_of(*ruling.tried);
    if (trial.result == conformance::Result::skipped || trial.result == conformance::Result::inconclusive)
      throw InputError(fmt::format("{} cannot be blamed for what it does with {}: {}", implementation.name, source.name,
                                   trial.detail));
    std::optional<property_tests::Disagreement> const found = comparison.disagreement_in(trial, *ruling.tried);
    if (!found)
      throw InputError(fmt::format("{} does what the definition says with {}, so there is nothing to reduce",
                                   implementation.name, source.name));
    property_tests::Disagreement reduced = comparison.reduced(*found);
    std::vector<property_tests::Fault> const faults = property_tests::faults_of(implementation);
    if (auto const* const fault = fault_behind(reduced.symptom, reduced.tried.source.text, faults)) {
      complain(fmt::format("this looks like the known fault {}", fault->name));
      reduced.tried.section = fault->section;
    }
    std::string const text =
        case_text(reduced, "reduced from " + std::filesystem::path(source.name).filename().native());
    options.out.empty() ? print(text) : write_output(options.out, text);
  } catch (property_tests::Interrupted const&) {
    complain("interrupted before anything was reduced");
  }
  obey_deferred_interrupt();
  return exit_status::success;
}

}  // namespace

Command reduce_command() {
  auto const options = std::make_shared<ReduceOptions>();
  return {"reduce",
          "Shrink a program that an implementation gets wrong, and print it as a test case",
          "elab reduce big.a68 --impl a68g --out small.a68",
          {{"FILE", "", "The program; - is standard input", set_text(options->path), true},
           {"--impl", "NAME|FILE",
            "The implementation: a TOML description, or one of " + joined(conformance::shipped_implementations()),
            set_text(options->implementation), true},
           {"--lang", "NAME", "The language, if the file's extension does not tell it",
            set_choice(options->judging.language, language_names())},
           {"--profile", "NAME", "Judge by this profile (default: standard if that will do, else the implementation's)",
            set_text(options->judging.profile)},
           {"--input", "FILE", "The program's standard input", set_text(options->input)},
           {"--out", "FILE", "Write the case to this file instead of printing it", set_text(options->out)},
           {"--timeout", "SECONDS", "Allow each command this long (default: 10)", set_seconds(options->caps.seconds)}},
          [options] { return reduce(*options); }};
}

}  // namespace elab::cli
