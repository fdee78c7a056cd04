// Makes a packet of elements that were typed in any order.
#pragma once

#include <vector>

#include "grammar/elan/ast.hpp"

namespace elab::elan {

// The elements of relaxed input, each kind in its order of arrival.
struct Elements {
  ast::BottomUpPart declarations;
  std::vector<ast::Unit> units;
  std::vector<ast::Refinement> refinements;
};

// Moves them into the three parts of the packet.
void distribute(ast::Packet& packet, Elements& elements);

}  // namespace elab::elan
