// Writes a drawing with Boost.Graph's writer for Graphviz.
#include "support/text/graphviz.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>
#include <sstream>

#include "support/text/encoding.hpp"

namespace elab {
namespace {

// Boost's own writer of labels leaves a backslash as it is.
void write_label(std::ostream& out, std::string const& label) {
  if (label.empty()) return;
  out << "[label=\"";
  for (char const c : printable(label)) out << (c == '"' || c == '\\' ? "\\" : "") << c;
  out << "\"]";
}

}  // namespace

std::string as_graphviz(Drawing const& drawing) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, std::string> graph(
      drawing.vertices.size());
  for (Drawing::Edge const& edge : drawing.edges) boost::add_edge(edge.from, edge.to, edge.label, graph);
  std::ostringstream text;
  boost::write_graphviz(
      text, graph, [&](std::ostream& out, std::size_t vertex) { write_label(out, drawing.vertices[vertex]); },
      [&](std::ostream& out, auto const& edge) { write_label(out, graph[edge]); });
  return text.str();
}

}  // namespace elab
