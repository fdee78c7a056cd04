// Gives a composed variable components of its own, and stores values in those.
#include "reference-interp/elan/variables.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace elab::elan {
namespace {

using machine::Block;
using machine::cell_of;
using machine::Descriptor;
using machine::descriptor_of;
using machine::Kind;
using machine::Value;

bool is_composed(Value value) { return value.is(Kind::row) || value.is_owned_row(); }

// They may move at any assignment.
std::span<Value> components_of(Value composed) {
  Block* const components = descriptor_of(composed)->elements();
  return {components->cells(), components->size};
}

// An undefined variable is unfolded only until its type recurs; `above` has the types of those around it.
void unfold(machine::Heap& heap, Value name, Type const* type, std::uint32_t origin, std::vector<Type const*>& above) {
  type = representation(type);
  if (!type->is(Type::Form::row, Type::Form::structure) || cell_of(name).is(Kind::nil)) return;
  if (!cell_of(name).is_defined() && std::ranges::find(above, type) != above.end()) return;
  bool const is_row = type->is(Type::Form::row);
  Block* const components = unfolded(heap, name, is_row ? type->cardinality : std::ssize(type->parts), origin).link;
  above.push_back(type);
  for (std::uint32_t i = 0; i < components->size; ++i)
    unfold(heap, Value::name(components, i), is_row ? type->inner : type->parts[i].type, origin, above);
  above.pop_back();
}

}  // namespace

Descriptor const& unfolded(machine::Heap& heap, Value name, std::int64_t count, std::uint32_t origin) {
  Value const held = cell_of(name);
  if (held.is_owned_row()) return *descriptor_of(held);
  Descriptor* const owned = machine::new_row(heap, static_cast<std::size_t>(count), 0, name.block()->scope);
  Block* const components = owned->link;
  components->origin = origin;
  if (held.is_defined()) {
    std::ranges::copy(components_of(held), components->cells());
  } else {
    std::fill_n(components->cells(), count, Value::undefined());
  }
  machine::make_refer(heap, name, Value::of_block(Kind::fixed_row, owned));
  return *owned;
}

void unfold_fully(machine::Heap& heap, Value name, Type const* type, std::uint32_t origin) {
  std::vector<Type const*> above;
  unfold(heap, name, type, origin, above);
}

void store(machine::Heap& heap, Value name, Value value) {
  if (!cell_of(name).is_owned_row() || value.is(Kind::nil)) return machine::make_refer(heap, name, value);
  Block* const components = descriptor_of(cell_of(name))->link;
  for (std::uint32_t i = 0; i < components->size; ++i)
    store(heap, Value::name(components, i), value.is_defined() ? components_of(value)[i] : value);
}

// The first few components are looked at before any is gone into, for one of them may be the rest of a long list.
bool is_defined_anywhere(Value value) {
  if (!is_composed(value)) return value.is_defined();
  constexpr std::size_t few = 8;
  std::span<Value> const components = components_of(value);
  return std::ranges::any_of(components.first(std::min(few, components.size())),
                             [](Value component) { return component.is_defined() && !is_composed(component); }) ||
         std::ranges::any_of(components, is_defined_anywhere);
}

bool is_defined_everywhere(Value value) {
  return is_composed(value) ? std::ranges::all_of(components_of(value), is_defined_everywhere) : value.is_defined();
}

}  // namespace elab::elan
