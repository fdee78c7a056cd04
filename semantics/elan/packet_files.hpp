// Gathers the packets of a program, from its own file and from those that it uses.
#pragma once

#include <optional>
#include <vector>

#include "grammar/elan/ast.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::elan {

// The packets of a program and of the files that it uses, each after those that it uses.
struct Packets {
  std::vector<ast::Packet> in_order;
  bool use_robot = false;
};

// Yields nothing if a text has faults of syntax or a packet is not found. These are reported.
std::optional<Packets> read_packets(Judgement& judgement);

}  // namespace elab::elan
