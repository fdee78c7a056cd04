#include <unistd.h>

#include <cstdlib>
#include <memory>

#include "cli/commands.hpp"
#include "cli/json.hpp"
#include "cli/judging.hpp"
#include "cli/signals.hpp"
#include "cli/terminal.hpp"
#include "support/files.hpp"

namespace elab::cli {
namespace {

struct RunOptions {
  std::string file;
  JudgingOptions judging;
  machine::Limits limits;
  std::uint64_t seed = 0;
  std::string folder;
};

std::string real_folder(std::string const& path) {
  if (path.empty()) return "";
  std::unique_ptr<char, decltype(&std::free)> const real(::realpath((path + "/").c_str(), nullptr), &std::free);
  if (!real) fail_to("use the folder", path);
  return real.get();
}

int run(RunOptions const& options) {
  Profile const profile = options.judging.load_profile();
  Source source = read_source(options.file);
  Language const language = options.judging.language_of(options.file);
  DescriptorHost host(real_folder(options.folder), options.limits.seconds);
  FlushOnSignal const flush_on_signal(host);
  prepare_report(options.judging.report);

  Outcome const outcome = oracle::run(std::move(source), language, {profile, options.limits, host, options.seed});
  host.flush();
  print_error(findings_text(outcome, shows_colour(STDERR_FILENO)));
  if (!options.judging.report.empty()) write_file(options.judging.report, json_report(outcome.verdict, {&outcome, 1}));
  return exit_status_of(outcome.verdict);
}

}  // namespace

Command run_command() {
  auto const options = std::make_shared<RunOptions>();
  Command command{
      "run",
      "Check a program and elaborate it",
      "elab run --timeout 10 --report verdict.json examples/dangling.a68",
      {{"FILE", "", "The program; - is standard input", set_text(options->file), true},
       {"--timeout", "SECONDS", "Stop after this long (default: 0, never)", set_seconds(options->limits.seconds)},
       {"--max-steps", "N", "Stop after this many calls, jumps and turns of loops (default: 0, never)",
        set_count(options->limits.steps)},
       {"--max-memory", "SIZE", "Stop at this much storage and stack, in MiB or with K, M or G (default: 4G)",
        set_bytes(options->limits.memory)},
       {"--seed", "N", "Where the program's random numbers start (default: 0)", set_count(options->seed)},
       {"--allow-dir", "DIR", "Let the program open the files in this folder", set_text(options->folder)}},
      [options] { return run(*options); }};
  options->judging.add_to(command);
  return command;
}

}  // namespace elab::cli
