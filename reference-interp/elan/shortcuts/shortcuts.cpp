// Chooses the shortcuts of one execution.
#include "reference-interp/elan/shortcuts/shortcuts.hpp"

namespace elab::elan::shortcuts {

void take(Execution& m) {
  m.concatenate = appended_in_place;
  if (m.is_watched()) return;
  m.executors[checked::Form(checked::Call{}).index()] = call_on_stack;
  m.executors[checked::Form(checked::Component{}).index()] = component_of_lendable;
}

}  // namespace elab::elan::shortcuts
