// Lists the commands, in the order in which --help shows them.
#include "cli/commands.hpp"

namespace elab::cli {

std::vector<Command> all_commands() {
  std::vector<Command> commands;
  for (auto const describe :
       {run_command, check_command, explore_command, trace_command, rules_command, explain_command, prelude_command,
        features_command, probe_command, conform_command, export_command, gen_command, fuzz_command, reduce_command,
        merge_command, compare_command, fmt_command, graph_command})
    commands.push_back(describe());
  return commands;
}

}  // namespace elab::cli
