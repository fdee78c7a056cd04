#include <memory>

#include "cli/commands.hpp"
#include "cli/judging.hpp"

namespace elab::cli {
namespace {

struct GraphOptions {
  std::string file;
  JudgingOptions judging;
};

int graph(GraphOptions const& options) {
  Profile const profile = options.judging.load_profile();
  Source source = options.judging.read(options.file);
  return show(
      oracle::graph(std::move(source), options.judging.language_of(options.file), profile, options.judging.limits));
}

}  // namespace

Command graph_command() {
  auto const options = std::make_shared<GraphOptions>();
  Command command{"graph",
                  "Print a program's modes, refinements or marks for Graphviz",
                  "elab graph examples/queens.a68 | dot -Tsvg >modes.svg",
                  {{"FILE", "", "The program; - is standard input", set_text(options->file), true}},
                  [options] { return graph(*options); }};
  options->judging.add_reading_to(command);
  return command;
}

}  // namespace elab::cli
