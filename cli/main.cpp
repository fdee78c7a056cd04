#include <exception>
#include <new>

#include "cli/commands.hpp"
#include "cli/signals.hpp"
#include "cli/terminal.hpp"
#include "support/input_error.hpp"

int main(int argc, char** argv) {
  using namespace elab::cli;
  handle_signals();
  try {
    std::vector<Command> commands;
    commands.push_back(run_command());
    commands.push_back(check_command());
    commands.push_back(explore_command());
    commands.push_back(trace_command());
    commands.push_back(rules_command());
    commands.push_back(explain_command());
    commands.push_back(prelude_command());
    commands.push_back(conform_command());
    commands.push_back(gen_command());
    commands.push_back(fuzz_command());
    commands.push_back(reduce_command());
    commands.push_back(merge_command());
    commands.push_back(fmt_command());
    commands.push_back(graph_command());
    return perform(commands, argc, argv);
  } catch (elab::InputError const& error) {
    complain(error.what());
    return exit_status::bad_input;
  } catch (std::bad_alloc const&) {
    complain("the system gives Elab no more memory");
    return exit_status::limit;
  } catch (std::exception const& fault) {
    complain(std::string("a fault in Elab, which says nothing of the program: ") + fault.what());
    return exit_status::fault;
  }
}
