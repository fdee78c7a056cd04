// Chooses the size (SHORT, plain, LONG or LONG LONG) at which an edge is tried, and says what may be tried at it.
#include <algorithm>

#include "property-tests/generators/algol68/edges.hpp"

namespace elab::property_tests::algol68 {

bool passes(Generator const& g, std::string_view gates, int size) {
  for (int gated = 0; !gates.empty() && gated <= std::max(size, 0); ++gated) {
    std::string_view const gate = gates.substr(0, gates.find(' '));
    if (gate != "-" && !g.choices.has(gate)) return false;
    // These features of a profile change the modes of what the gate lets through.
    if (gate == "longest-sizes" && g.choices.profile_has("sizes-collapse")) return false;
    if (gate == "seeded-random" && g.choices.profile_has("tausworthe-random")) return false;
    gates.remove_prefix(std::min(gates.size(), gate.size() + 1));
  }
  return true;
}

int edge_size(Generator& g) {
  if (g.choices.chance("short-edges", 25)) return -1;
  if (!g.choices.chance("long-edges", 70)) return 0;
  return g.choices.chance(55) ? 1 : 2;
}

}  // namespace elab::property_tests::algol68
