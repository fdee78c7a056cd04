// elab graph: prints a program's modes, algorithms or marks for Graphviz.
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
  Command command{
      "graph",
      "Print a Graphviz graph of a program's types (ALGOL 68), calls (Elan-1) or operator priorities (ALGOL N)",
      "elab graph examples/queens.a68 | dot -Tsvg >modes.svg",
      {{"FILE", "", "The program; - is standard input", set_text(options->file), true}},
      [options] { return graph(*options); }};
  options->judging.add_reading_to(command);
  return command;
}

}  // namespace elab::cli
