#include "reference-interp/algol68/transput/straightening.hpp"

#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {

void straighten(Calling const& c, Value value, Mode const* mode, std::function<void(Value, Mode const*)> const& visit) {
  defined(value, c.at, "written");
  auto const traverse = [&](machine::Block const* block, std::uint32_t cell, Mode const* part) {
    straighten(c, machine::part_at(c.m.heap(), block, cell, part->fields), part, visit);
  };
  bool const is_string = mode->is(Head::Kind::rows) && mode->rank == 1 && mode->tail()->is(Head::Kind::character);
  if (!mode->is_stowed() || is_string || mode->is_complex()) {
    visit(value, mode);
  } else if (mode->is(Head::Kind::rows)) {  // cases A and B
    machine::Descriptor const& row = *machine::descriptor_of(value);
    machine::for_each_element(row, [&](std::uint32_t cell) { traverse(row.elements(), cell, mode->tail()); });
  } else {  // case C
    std::uint32_t cell = 0;
    for (Mode const* field : mode->parts) {
      traverse(value.block(), cell, field);
      cell += field->width();
    }
  }
}

}  // namespace elab::algol68
