// Starts `elab`, and turns whatever ends a command into a message and an exit status.
#include <exception>
#include <new>

#include "cli/commands.hpp"
#include "cli/signals.hpp"
#include "cli/terminal.hpp"
#include "support/findings/finding.hpp"
#include "support/text/input_error.hpp"

int main(int argc, char** argv) {
  using namespace elab::cli;
  handle_signals();
  try {
    return perform(all_commands(), argc, argv);
  } catch (elab::InputError const& error) {
    complain(error.what());
    return exit_status::bad_input;
  } catch (elab::LimitReached const& end) {
    complain("limit [" + end.finding.rule + "]: " + end.finding.message);
    return exit_status::limit;
  } catch (std::bad_alloc const&) {
    complain("the system gives Elab no more memory");
    return exit_status::limit;
  } catch (std::exception const& fault) {
    complain(std::string("a fault in Elab, which says nothing of the program: ") + fault.what());
    return exit_status::fault;
  }
}
