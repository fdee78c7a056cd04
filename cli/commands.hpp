// The commands that `elab` has.
#pragma once

#include "cli/command.hpp"

namespace elab::cli {

std::vector<Command> all_commands();

// Each is in the file of its name.
Command run_command();
Command check_command();
Command explore_command();
Command trace_command();
Command rules_command();
Command explain_command();
Command prelude_command();
Command features_command();
Command probe_command();
Command conform_command();
Command export_command();
Command gen_command();
Command fuzz_command();
Command reduce_command();
Command merge_command();
Command compare_command();
Command fmt_command();
Command graph_command();

}  // namespace elab::cli
