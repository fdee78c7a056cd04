// Keeps the list of calls short, however deep the recursion is.
#include "reference-interp/machine/call_notes.hpp"

#include <cstddef>
#include <utility>
#include <vector>

namespace elab::machine {

void note_call(Finding& finding, Note call) {
  constexpr std::size_t most_notes = 12;
  std::vector<Note>& notes = finding.notes;
  if (notes.size() == most_notes) notes.push_back({{}, "the calls before those are left out"});
  if (notes.size() > most_notes) return;
  if (notes.empty() || notes.back().span.begin != call.span.begin || notes.back().message != call.message)
    notes.push_back(std::move(call));
}

}  // namespace elab::machine
