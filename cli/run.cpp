// elab run: checks a program and elaborates it.
#include <memory>

#include "cli/commands.hpp"
#include "cli/outputs.hpp"
#include "cli/running.hpp"
#include "cli/signals.hpp"

namespace elab::cli {
namespace {

struct RunOptions : OneRunOptions {
  std::size_t most_output = 0;
  bool is_literal = false;
  bool keeps_going = false;
};

int run(RunOptions const& options) {
  Order const order = options.order();
  Profile const profile = options.judging.load_profile();
  Source source = options.judging.read(options.file);
  Language const language = options.judging.language_of(options.file);
  DescriptorHost host(options.real_folder(), options.judging.limits.seconds, options.most_output);
  FlushOnSignal const flush_on_signal(host);
  require_report(options.judging.report);

  machine::Setting setting = options.setting(profile, host);
  setting.is_literal = options.is_literal;
  setting.keeps_going = options.keeps_going;
  Outcome outcome = oracle::run(std::move(source), language, setting, order);
  return options.conclude(std::move(outcome), host);
}

}  // namespace

Command run_command() {
  auto const options = std::make_shared<RunOptions>();
  Command command{"run",
                  "Check a program and run it, stopping at the first undefined step",
                  "elab run --timeout 10 --report verdict.json examples/dangling.a68",
                  {{"--max-output", "SIZE", "Stop at this much output, in MiB or with K, M or G (default: never)",
                    set_bytes(options->most_output)},
                   {"--literal", "", "Follow the definition step by step, with no optimisation; the result is the same",
                    set_flag(options->is_literal)},
                   {"--keep-going", "", "ALGOL 68: report each dangling reference (a breach of scope) once, and go on",
                    set_flag(options->keeps_going)}},
                  [options] { return run(*options); }};
  options->add_to(command);
  return command;
}

}  // namespace elab::cli
