// Edits that take one parameter from a routine and from all its calls.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "property-tests/reduction/edits.hpp"

namespace elab::property_tests {

// The first of the `lists` is the routine's own. `deletion` gives the replacement that takes one item from a list.
template <class List, class Deletion>
void delete_each_parameter(std::vector<List const*> const& lists, Deletion deletion, std::vector<Edit>& edits) {
  for (std::size_t n = 0; n < lists.front()->size(); ++n) {
    Edit edit;
    for (List const* const list : lists)
      if (n < list->size()) edit.push_back(deletion(*list, n));
    edits.push_back(std::move(edit));
  }
}

}  // namespace elab::property_tests
