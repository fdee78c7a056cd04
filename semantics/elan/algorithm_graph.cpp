// Collects the vertices and edges that `elab graph` draws.
#include "semantics/elan/algorithm_graph.hpp"

#include <vector>

#include "semantics/elan/refinement_graph.hpp"

namespace elab::elan {

void AlgorithmGraph::add(checked::Algorithm const* algorithm, std::string const& label) {
  if (vertices_.try_emplace(algorithm, drawing_.vertices.size()).second) drawing_.vertices.push_back(label);
}

void AlgorithmGraph::connect(checked::Algorithm const* from, checked::Algorithm const* to, std::string const& label) {
  Drawing::Edge const edge{vertices_.at(from), vertices_.at(to), label};
  if (edges_.emplace(edge.from, edge.to, label).second) drawing_.edges.push_back(edge);
}

bool AlgorithmGraph::has_cycle() const {
  std::vector<RefinementGraph::Invocation> edges;
  for (Drawing::Edge const& edge : drawing_.edges) edges.push_back({edge.from, edge.to});
  return !RefinementGraph(drawing_.vertices.size(), edges).cycles().empty();
}

}  // namespace elab::elan
