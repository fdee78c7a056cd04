// Says whether a program of Elan-1 is legal, and draws its algorithms.
#pragma once

#include <cstdint>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/elan/algorithm_graph.hpp"
#include "semantics/elan/checked.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::elan {

// A routine of the library, by its procedure- or operator-head without the colon.
struct LibraryHead {
  enum class Offered : std::uint8_t { always, by_extension, by_robot_packet };
  std::string_view text;
  Offered offered = Offered::always;
};
using LibraryHeads = std::vector<LibraryHead>;

// Null if the program is illegal.
std::unique_ptr<checked::Program> judge(Judgement& judgement, LibraryHeads const& library);

// What checking finds out of a program, whether or not it is legal.
struct Survey {
  std::vector<ast::Packet> packets;  // none if the text has faults of syntax
  std::unique_ptr<checked::Program> program = std::make_unique<checked::Program>();
  AlgorithmGraph graph;
  std::set<std::string> library_synonyms;  // those that it applies
};
Survey survey(Judgement& judgement, LibraryHeads const& library);

// The refinements and routines with their invocations and calls, for Graphviz. The program need only parse, so that a
// cycle can be drawn.
std::string graph(Judgement& judgement, LibraryHeads const& library);

}  // namespace elab::elan
