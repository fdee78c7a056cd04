// What `elab graph` prints, in any language.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace elab {

// A directed graph as it is drawn.
struct Drawing {
  struct Edge {
    std::size_t from = 0;
    std::size_t to = 0;
    std::string label;
  };
  std::vector<std::string> vertices;  // their labels
  std::vector<Edge> edges;
};

std::string as_graphviz(Drawing const& drawing);

}  // namespace elab
