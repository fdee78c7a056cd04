// Finds the cells behind a name, with the elements of its rows.
#include "reference-interp/machine/merging/places.hpp"

#include "reference-interp/machine/rows.hpp"

namespace elab::machine {
namespace {

// A value that borrows a variable's elements is no concern here: it reads them all when it is made, and never changes.
void add_cells(Block* block, std::uint32_t first, Fields fields, bool is_written, std::vector<Place>& places) {
  for (std::uint32_t cell = first; cell != first + width_of(fields); ++cell) {
    Value const held = block->cells()[cell];
    bool const is_flexible = held.is(Kind::flexible_row);
    if (!held.is(Kind::fixed_row)) places.push_back({block, cell, is_written});
    // RR 5.2.1.2.b, case C: a flexible name is given new subnames, and the old ones are left as they are.
    if (!held.is_owned_row() || (is_flexible && is_written)) continue;
    Descriptor const& row = *descriptor_of(held);
    if (holds_plain_elements(*row.link) && (is_flexible || row.count() * width_of(row.fields) == row.link->size)) {
      places.push_back({row.link, Place::all_cells, is_written});
    } else {
      for_each_element(row, [&](std::uint32_t at) { add_cells(row.link, at, row.fields, is_written, places); });
    }
  }
}

}  // namespace

void find_places(Action const& action, std::vector<Place>& places) {
  using enum Action::Kind;
  places.clear();
  Block* const block = action.name.block();
  std::uint32_t const cell = action.name.index();
  switch (action.kind) {
    case access:
    case ascription: places.push_back({block, block->size + cell, action.kind == ascription}); break;
    case dereferencing:
    case assignment: add_cells(block, cell, action.fields, action.kind == assignment, places); break;
    case selection:
    case down:
    case up: places.push_back({block, cell, action.kind != selection}); break;
    case transput:
      // With a name, it is an enquiry about the file that this refers to, and changes nothing.
      places.push_back({nullptr, 0, !action.name.is_defined()});
      if (action.name.is_defined()) add_cells(block, cell, action.fields, false, places);
      break;
    case jump:
    case interruption: break;
  }
}

}  // namespace elab::machine
