// Which refinements of one body invoke which.
#pragma once

#include <cstddef>
#include <memory>
#include <set>
#include <vector>

#include "support/text/span.hpp"

namespace elab::elan {

// The refinements of one body, by their places in it, with an edge for each invocation. The root is 0.
class RefinementGraph {
 public:
  struct Invocation {
    std::size_t from = 0;
    std::size_t to = 0;
    Span span;
  };
  using Path = std::vector<Invocation>;

  RefinementGraph(std::size_t refinements, std::vector<Invocation> const& invocations);
  RefinementGraph(RefinementGraph const&) = delete;
  RefinementGraph& operator=(RefinementGraph const&) = delete;
  ~RefinementGraph();

  // Each refinement comes after those that it invokes, unless it is on a cycle.
  [[nodiscard]] std::vector<std::size_t> const& order() const { return order_; }
  // Some of the cycles, and at least one if there is any.
  [[nodiscard]] std::vector<Path> const& cycles() const { return cycles_; }
  // Whether executing the root can involve it.
  [[nodiscard]] bool is_used(std::size_t refinement) const { return is_used_[refinement]; }
  // Those of `refinements` that executing `from` cannot involve.
  [[nodiscard]] std::set<std::size_t> out_of_reach(std::size_t from, std::set<std::size_t> refinements) const;

 private:
  struct Graph;
  struct Search;

  std::unique_ptr<Graph> graph_;
  std::vector<std::size_t> order_;
  std::vector<Path> cycles_;
  std::vector<bool> is_used_;
};

}  // namespace elab::elan
