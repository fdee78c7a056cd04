// Saves copying a row or structure each time that a variable gives its value. The value borrows the components, and
// the machine gives it a copy of its own just before one of them is assigned to, so no program can tell.
#include <cstdint>
#include <variant>

#include "reference-interp/elan/shortcuts/shortcuts.hpp"
#include "reference-interp/machine/names.hpp"

namespace elab::elan::shortcuts {

// Components can be lent from when their variable is unfolded until one of them is.
Value component_of_lendable(Unit const& unit, Environ* e, Execution& m) {
  using Role = machine::Block::Role;
  auto const& component = *std::get_if<checked::Component>(&unit.form);
  Value const whole = wanted_yield(component.primary, e, m);
  std::int64_t const subscript = wanted_yield(component.subscript, e, m).integer();
  if (unit.access != Access::variable) return component_of(whole, subscript, unit, m);
  Value const held = machine::cell_of(whole);
  if (held.is_owned_row() && subscript >= 1 && subscript <= component.cardinality) [[likely]]
    return Value::name(machine::descriptor_of(held)->link, static_cast<std::uint32_t>(subscript - 1));
  Value const name = component_of(whole, subscript, unit, m);
  name.block()->role = Role::lendable;
  if (whole.block()->role == Role::lendable) whole.block()->role = Role::plain;
  return name;
}

}  // namespace elab::elan::shortcuts
