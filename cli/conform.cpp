// elab conform: runs the suite against one or more implementations.
#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "cli/commands.hpp"
#include "cli/descriptions.hpp"
#include "cli/known_list.hpp"
#include "cli/own_suite.hpp"
#include "cli/progress.hpp"
#include "cli/signals.hpp"
#include "cli/suite_reports.hpp"
#include "cli/terminal.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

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
  bool fails_fast = false;
  std::string known_list;
  SuiteReports reports;
};

std::vector<Implementation> load_all(std::vector<std::string> const& names) {
  std::vector<Implementation> implementations;
  for (std::string const& name : names) {
    Implementation loaded = installed_implementation(name);
    if (std::ranges::count(implementations, loaded.name, &Implementation::name) != 0)
      throw InputError(fmt::format("two of the implementations are named '{}'", loaded.name));
    implementations.push_back(std::move(loaded));
  }
  return implementations;
}

// A run in which nothing is tried would otherwise look like a success. All the shards' cases count here.
void require_some_to_try(std::vector<Case> const& cases, std::vector<Implementation> const& implementations) {
  std::vector<std::string> complaints;
  for (Implementation const& implementation : implementations)
    if (std::ranges::none_of(cases, [&](Case const& tried) { return can_be_tried(tried, implementation); }))
      complaints.push_back(fmt::format("{} can try none of the {} selected cases; {} is skipped because {}",
                                       implementation.name, cases.size(), cases.front().name,
                                       try_case(cases.front(), implementation, {}).detail));
  if (complaints.size() == implementations.size()) throw InputError(complaints.front());
  for (std::string const& complaint : complaints) complain("warning: " + complaint);
}

SuiteRun run_share(std::vector<Case> cases, Implementation const& implementation, ConformOptions const& options,
                   conformance::Caps const& caps) {
  std::erase_if(cases, [&](Case const& tried) { return !implementation.has_language(tried.language); });
  std::size_t const cases_in_all_shards = cases.size();
  std::vector<Case> share = share_of(std::move(cases), options.shard);
  Progress progress;
  auto const show = [&, total = share.size()](conformance::Summary const& so_far) {
    progress.show(static_cast<std::uint64_t>(so_far.total), total,
                  fmt::format("{} failed ({} known), {}", so_far.failed, so_far.known_failures, implementation.name));
  };
  show({});
  SuiteRun run = run_suite(std::move(share), implementation, caps, {jobs_for(options.jobs), options.fails_fast}, show);
  run.shard = options.shard;
  run.cases_in_all_shards = cases_in_all_shards;
  run.selection = options.selection;
  run.paths = options.paths;
  return run;
}

int conform(ConformOptions options) {
  std::vector<Implementation> const implementations = load_all(options.implementations);
  if (!options.known_list.empty() && implementations.size() > 1)
    throw InputError("--update-known is for one implementation at a time");
  std::vector<Case> const all =
      conformance::read_cases(options.paths.empty() ? std::vector{own_suite()} : options.paths);
  for (Implementation const& implementation : implementations) warn_of_unknown_names(implementation, all);
  std::vector<Case> const cases = selected(all, options.selection);
  require_some_to_try(cases, implementations);
  if (!options.known_list.empty()) require_known_list(options.known_list);
  options.reports.every_case |= !options.selection.names.empty() && !options.reports.is_brief;
  options.reports.prepare();
  options.caps.is_interrupted = &defer_interrupts();

  std::vector<SuiteRun> runs;
  for (Implementation const& implementation : implementations) {
    conformance::Caps caps = options.caps;
    if (!caps.kept_in.empty() && implementations.size() > 1) caps.kept_in += fmt::format("/{}", runs.size() + 1);
    runs.push_back(run_share(cases, implementation, options, caps));
    if (options.fails_fast && runs.back().summary().new_failures() > 0) break;
  }
  // After Ctrl-C, what was finished is still reported.
  int const status = options.reports.give(runs);
  obey_deferred_interrupt();
  if (options.known_list.empty()) return status;
  update_known_list(options.known_list, options.implementations.front(), runs.front());
  return exit_status::success;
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
      "Run the conformance suite against a compiler or an interpreter",
      "elab conform --impl elab --impl a68g --section 5.4 --html units.html",
      {{"DIR", "", "Folders or files of cases (default: Elab's own suite)", add_text(options->paths), false, true},
       {"--impl", "NAME|FILE",
        "The implementation: a TOML description, or one of " + joined(conformance::shipped_implementations()) +
            "; repeat it to compare several",
        add_text(options->implementations), true, true},
       filter("--lang", joined(language_names(), "|"), "Only the cases in this language; each filter may be repeated",
              selection.languages, language_names()),
       filter("--section", "SECTION", "Only the cases in this section or one within it, such as 5.4",
              selection.sections),
       filter("--feature", "NAME", "Only the cases that use this feature; elab features lists them",
              selection.features),
       filter("--verdict", joined(verdicts, "|"), "Only the cases that expect this verdict", selection.verdicts,
              verdicts),
       filter("--case", "NAME", "Only the case of this name, as a report prints it", selection.names),
       {"--shard", "K/N", "Only every N-th case, from the K-th; elab merge joins the reports",
        [&shard = options->shard](std::string const& value) { shard = conformance::shard_named(value); }},
       {"--jobs", "N", "Try this many cases at once (default: 0, one for each processor)", set_count(options->jobs)},
       {"--timeout", "SECONDS", "Allow each command this long (default: 10)", set_seconds(options->caps.seconds)},
       {"--max-output", "SIZE", "Allow each command this much output (default: 1M)",
        set_bytes(options->caps.output_bytes)},
       {"--keep", "DIR", "Keep each case's files in this folder, and show its commands",
        set_text(options->caps.kept_in)},
       {"--fail-fast", "", "Stop at the first failure that is not known", set_flag(options->fails_fast)},
       {"--update-known", "FILE", "Record this run's failures as known, in this description",
        set_text(options->known_list)}},
      [options] { return conform(*options); }};
  options->reports.add_to(command);
  return command;
}

}  // namespace elab::cli
