#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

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

// The refinements and their invocations, for Graphviz. The program need only parse, so that a cycle can be drawn.
std::string graph(Judgement& judgement, LibraryHeads const& library);

}  // namespace elab::elan
