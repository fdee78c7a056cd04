// What makes Elan's interpreter quick. No program can tell whether these are taken, and `run --literal` takes none.
#pragma once

#include <string_view>

#include "reference-interp/elan/execution.hpp"

namespace elab::elan::shortcuts {

// Puts each shortcut that applies in the place of the function that it is quicker than.
void take(Execution& m);

Value appended_in_place(machine::Heap& heap, Value text, std::string_view more);

// These go from left to right and tell nobody of their actions, so they are only for an execution that is not watched.
Value call_on_stack(Unit const& unit, Environ* e, Execution& m);
Value component_of_lendable(Unit const& unit, Environ* e, Execution& m);

}  // namespace elab::elan::shortcuts
