// The classes of marks, and which of two marks takes the operand between them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar/algoln/ast.hpp"

namespace elab::algoln {

// ALGOL N 2.3
enum class MarkClass : std::uint8_t { independent, initial, connecting, terminal };
MarkClass class_of(ast::MarkDeclaration const& declaration);
std::string_view name_of(MarkClass mark_class);

// ALGOL N 2.2.1 and 2.2.4: the priority relation of a whole program. Its graph has a vertex for each declaration of a
// mark, and for each block that has any a vertex that stands for "all". An edge is a reverse declaration of a pair.
class Priorities {
 public:
  using Vertex = std::size_t;

  Priorities();
  ~Priorities();

  // A block is added after those around it. This gives its vertex for "all".
  Vertex add_block(Span span);
  Vertex add_mark(ast::MarkDeclaration const& declaration, Vertex block);
  void declare_reverse(Vertex left, Vertex right);

  // Of a pair of marks, where both declarations are those in force.
  [[nodiscard]] bool is_reverse(Vertex left, Vertex right) const;

  struct Declared {
    ast::MarkDeclaration const* declaration = nullptr;  // null for "all"
    Vertex block = 0;
    Span span;
  };
  [[nodiscard]] Declared const& operator[](Vertex vertex) const;
  [[nodiscard]] std::vector<std::pair<Vertex, Vertex>> edges() const;

 private:
  struct Graph;
  std::unique_ptr<Graph> graph_;
};

}  // namespace elab::algoln
