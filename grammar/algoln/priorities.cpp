// Keeps the reverse pairs of marks as the edges of a graph.
#include "grammar/algoln/priorities.hpp"

#include <algorithm>
#include <array>
#include <boost/graph/adjacency_list.hpp>

namespace elab::algoln {

MarkClass class_of(ast::MarkDeclaration const& declaration) {
  if (declaration.left.is_present) return declaration.right.is_present ? MarkClass::independent : MarkClass::initial;
  return declaration.right.is_present ? MarkClass::terminal : MarkClass::connecting;
}

std::string_view name_of(MarkClass mark_class) {
  constexpr std::array<std::string_view, 4> names{"independent", "initial", "connecting", "terminal"};
  return names.at(static_cast<std::size_t>(mark_class));
}

struct Priorities::Graph {
  boost::adjacency_list<boost::setS, boost::vecS, boost::directedS, Declared> pairs;
};

Priorities::Priorities() : graph_(std::make_unique<Graph>()) {}
Priorities::~Priorities() = default;

Priorities::Vertex Priorities::add_block(Span span) {
  return boost::add_vertex(Declared{nullptr, boost::num_vertices(graph_->pairs), span}, graph_->pairs);
}

Priorities::Vertex Priorities::add_mark(ast::MarkDeclaration const& declaration, Vertex block) {
  return boost::add_vertex(Declared{&declaration, block, declaration.mark.span}, graph_->pairs);
}

void Priorities::declare_reverse(Vertex left, Vertex right) { boost::add_edge(left, right, graph_->pairs); }

// ALGOL N 2.2.4: only the inner of the two blocks declares the pair. An edge between the marks themselves is always
// that block's, for the outer block cannot name the inner one's mark.
bool Priorities::is_reverse(Vertex left, Vertex right) const {
  auto const has_edge = [&](Vertex from, Vertex to) { return boost::edge(from, to, graph_->pairs).second; };
  Vertex const all = std::max((*this)[left].block, (*this)[right].block);
  return has_edge(left, right) || has_edge(all, right) || has_edge(left, all);
}

Priorities::Declared const& Priorities::operator[](Vertex vertex) const { return graph_->pairs[vertex]; }

std::vector<std::pair<Priorities::Vertex, Priorities::Vertex>> Priorities::edges() const {
  std::vector<std::pair<Vertex, Vertex>> all;
  for (Vertex from = 0; from < boost::num_vertices(graph_->pairs); ++from)
    for (auto [to, end] = boost::adjacent_vertices(from, graph_->pairs); to != end; ++to) all.emplace_back(from, *to);
  return all;
}

}  // namespace elab::algoln
