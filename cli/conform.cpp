#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <memory>
#include <thread>

#include "cli/commands.hpp"
#include "cli/progress.hpp"
#include "cli/signals.hpp"
#include "cli/suite_reports.hpp"
#include "cli/terminal.hpp"
#include "conformance/cases/selection.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

namespace fs = std::filesystem;
using conformance::Case;
using conformance::Implementation;
using conformance::SuiteRun;

struct ConformOptions {
  std::vector<std::string> implementations;
  std::vector<std::string> paths;
  conformance::Selection selection;
  conformance::Shard shard;
  conformance::Caps caps;
  std::uint64_t jobs = 0;
  SuiteReports reports;
};

// The suite that is installed with Elab; or that of the checkout that Elab was built in, or else is run in.
std::string own_suite() {
  fs::path const own_folder = fs::read_symlink("/proc/self/exe").parent_path();
  fs::path const installed = (own_folder / ELAB_SUITE_FROM_BIN).lexically_normal();
  if (std::error_code ignored; fs::is_directory(installed, ignored)) return installed;
  for (fs::path const& start : {own_folder, fs::current_path()})
    for (fs::path folder = start; folder.has_relative_path(); folder = folder.parent_path())
      if (std::error_code ignored; fs::is_directory(folder / "conformance/suite", ignored))
        return folder / "conformance/suite";
  throw InputError(fmt::format(
      "the suite is neither in {} nor in a checkout around Elab or this folder; give its folder", installed.native()));
}

std::vector<Implementation> load_all(std::vector<std::string> const& names) {
  std::vector<Implementation> implementations;
  for (std::string const& name : names) {
    Implementation loaded = conformance::load_implementation(name);
    if (std::ranges::count(implementations, loaded.name, &Implementation::name) != 0)
      throw InputError(fmt::format("two of the implementations are named '{}'", loaded.name));
    require_installed(loaded);
    if (loaded.is_untried)
      complain(
          fmt::format("the description of {} is untried, so a failure may be a fault of the description", loaded.name));
    implementations.push_back(std::move(loaded));
  }
  return implementations;
}

SuiteRun run_share(std::vector<Case> const& cases, Implementation const& implementation,
                   ConformOptions const& options) {
  std::vector<Case> share = share_of(cases, options.shard);
  Progress progress;
  auto const show = [&, total = share.size()](conformance::Summary const& so_far) {
    progress.show(static_cast<std::uint64_t>(so_far.total), total,
                  fmt::format("{} failed ({} known), {}", so_far.failed, so_far.known_failures, implementation.name));
  };
  show({});
  SuiteRun run = run_suite(std::move(share), implementation, options.caps,
                           options.jobs != 0 ? options.jobs : std::thread::hardware_concurrency(), show);
  run.shard = options.shard;
  run.cases_in_all_shards = cases.size();
  return run;
}

int conform(ConformOptions options) {
  std::vector<Implementation> const implementations = load_all(options.implementations);
  if (options.paths.empty()) options.paths.push_back(own_suite());
  std::vector<Case> const cases = selected(conformance::read_cases(options.paths), options.selection);
  options.reports.prepare();

  options.caps.is_interrupted = &defer_interrupts();
  std::vector<SuiteRun> runs;
  runs.reserve(implementations.size());
  for (Implementation const& implementation : implementations)
    runs.push_back(run_share(cases, implementation, options));
  // After Ctrl-C, what was finished is still reported.
  int const status = options.reports.give(runs);
  obey_deferred_interrupt();
  return status;
}

Option filter(std::string name, std::string value_name, std::string help, std::vector<std::string>& list,
              std::vector<std::string> const& choices = {}) {
  Setter const add_choice = [&list, choices](std::string const& value) {
    set_choice(list.emplace_back(), choices)(value);
  };
  return {std::move(name), std::move(value_name),
          std::move(help), choices.empty() ? add_text(list) : add_choice,
          false,           true};
}

}  // namespace

Command conform_command() {
  auto const options = std::make_shared<ConformOptions>();
  conformance::Selection& selection = options->selection;
  std::vector<std::string> const verdicts = conformance::expected_verdict_names();
  Command command{
      "conform",
      "Run the conformance suite against an implementation",
      "elab conform --impl elab --impl a68g --section 5.4 --html units.html",
      {{"DIR", "", "Folders or files of cases (default: Elab's own suite)", add_text(options->paths), false, true},
       {"--impl", "NAME|FILE",
        "A TOML file, or one of: " + joined(conformance::shipped_implementations()) + "; repeat it to compare several",
        add_text(options->implementations), true, true},
       filter("--lang", joined(language_names(), "|"), "Only the cases in this language; each filter may be repeated",
              selection.languages, language_names()),
       filter("--section", "SECTION", "Only those in this section or one within it, such as 5.4", selection.sections),
       filter("--feature", "NAME", "Only those with this feature", selection.features),
       filter("--verdict", joined(verdicts, "|"), "Only those that expect this", selection.verdicts, verdicts),
       {"--shard", "K/N", "Only the K-th of N equal shares of them; elab merge joins the reports",
        [&shard = options->shard](std::string const& value) { shard = conformance::shard_named(value); }},
       {"--jobs", "N", "Try this many cases at once (default: 0, one for each processor)", set_count(options->jobs)},
       {"--timeout", "SECONDS", "Allow each command this long (default: 10)", set_seconds(options->caps.seconds)},
       {"--max-output", "SIZE", "Allow each command this much output (default: 1M)",
        set_bytes(options->caps.output_bytes)}},
      [options] { return conform(*options); }};
  options->reports.add_to(command);
  return command;
}

}  // namespace elab::cli
