// Searches the graph of invocations for cycles, for an order of checking, and for what can be reached.
#include "semantics/elan/refinement_graph.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/depth_first_search.hpp>

namespace elab::elan {
namespace {

// Each may be as long as the program.
constexpr std::size_t most_cycles = 20;

}  // namespace

struct RefinementGraph::Graph
    : boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Invocation> {
  using adjacency_list::adjacency_list;
};

// Depth first, from the root and then from whatever that did not reach.
struct RefinementGraph::Search : boost::default_dfs_visitor {
  RefinementGraph* found;
  std::vector<Invocation>* reached_by;
  bool is_under_root = true;

  void start_vertex(std::size_t refinement, auto const& /*graph*/) { is_under_root = refinement == 0; }
  void tree_edge(auto edge, auto const& graph) const { (*reached_by)[graph[edge].to] = graph[edge]; }
  void back_edge(auto edge, auto const& graph) const {
    if (found->cycles_.size() == most_cycles) return;
    Path cycle{graph[edge]};
    while (cycle.back().from != cycle.front().to) cycle.push_back((*reached_by)[cycle.back().from]);
    std::ranges::reverse(cycle);
    found->cycles_.push_back(std::move(cycle));
  }
  void finish_vertex(std::size_t refinement, auto const& /*graph*/) const {
    found->order_.push_back(refinement);
    found->is_used_[refinement] = is_under_root;
  }
};

RefinementGraph::RefinementGraph(std::size_t refinements, std::vector<Invocation> const& invocations)
    : graph_(std::make_unique<Graph>(refinements)), is_used_(refinements) {
  Graph::adjacency_list& graph = *graph_;
  for (Invocation const& invocation : invocations) boost::add_edge(invocation.from, invocation.to, invocation, graph);
  std::vector<Invocation> reached_by(refinements);
  std::vector<boost::default_color_type> colours(refinements);
  boost::depth_first_search(graph, Search{{}, this, &reached_by}, colours.data());
}

RefinementGraph::~RefinementGraph() = default;

// Breadth first and no further than it must, for a terminator is mostly near to what it leaves.
std::set<std::size_t> RefinementGraph::out_of_reach(std::size_t from, std::set<std::size_t> refinements) const {
  Graph::adjacency_list const& graph = *graph_;
  std::set<std::size_t> seen{from};
  std::vector<std::size_t> queue{from};
  refinements.erase(from);
  for (std::size_t i = 0; i < queue.size() && !refinements.empty(); ++i)
    for (auto [next, end] = boost::adjacent_vertices(queue[i], graph); next != end; ++next) {
      if (seen.insert(*next).second) queue.push_back(*next);
      refinements.erase(*next);
    }
  return refinements;
}

}  // namespace elab::elan
