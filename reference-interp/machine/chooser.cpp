// Walks the tree of active actions, which may be too deep to recur on.
#include "reference-interp/machine/chooser.hpp"

#include <vector>

namespace elab::machine {

void for_each_descendent(Collateral const& collateral, std::function<void(Branch&)> const& visit) {
  for (std::vector<Collateral const*> pending{&collateral}; !pending.empty();) {
    Branch* branch = pending.back()->first;
    for (pending.pop_back(); branch != nullptr; branch = branch->sibling) {
      visit(*branch);
      if (branch->inner != nullptr) pending.push_back(branch->inner);
    }
  }
}

}  // namespace elab::machine
