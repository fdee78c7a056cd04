// Selection in structured and multiple values. A value never changes, so what is selected may share its elements.
#include "reference-interp/algol68/stowed_values.hpp"

#include <algorithm>

namespace elab::algol68 {

using machine::Descriptor;

// RR 2.1.3.3.b
std::vector<Field> fields_of(Mode const* structure) {
  std::vector<Field> fields;
  fields.reserve(structure->parts.size());
  for (Mode const* const mode : structure->parts)
    fields.push_back({fields.size(), fields.empty() ? 0 : fields.back().offset + fields.back().mode->width(), mode});
  return fields;
}

Value field_of(Value structure, Field field, Elaboration& m) {
  if (!structure.is_defined()) return Value::undefined();
  return part_at(m.heap(), structure.block(), field.offset, field.mode->fields);
}

Value element_of(Value row, std::size_t n, Elaboration& m) {
  Descriptor const& descriptor = *descriptor_of(row);
  return part_at(m.heap(), descriptor.elements(), descriptor.cell_of_element(n), descriptor.fields);
}

// RR 2.1.3.4.a, c
std::uint32_t cell_selected_by(std::span<TrimElement const> index, Descriptor const& v) {
  std::size_t cell = v.first;
  for (std::size_t i = 0; i < index.size(); ++i) cell += v.dimensions()[i].offset_of(index[i].l);
  return static_cast<std::uint32_t>(cell);
}

// RR 2.1.3.4.i: the multiple value that a trim selects
Descriptor* selected_by_trim(std::span<TrimElement const> t, Descriptor const& v, Elaboration& m) {
  // W has one bound pair for each triplet, namely (l - d, u - d).
  auto const triplets = static_cast<std::size_t>(std::ranges::count(t, false, &TrimElement::is_integer));
  Descriptor* const w = new_descriptor(m.heap(), triplets, v.link, v.first, v.fields);
  for (std::size_t i = 0, j = 0; i < t.size(); ++i)
    if (!t[i].is_integer)
      w->dimensions()[j++] = {static_cast<std::int64_t>(t[i].l - t[i].d), static_cast<std::int64_t>(t[i].u - t[i].d),
                              v.dimensions()[i].stride};
  // Its first element is the one that the integers and each l select in V. The rest lie as far apart as they do there.
  if (!w->is_flat()) w->first = cell_selected_by(t, v);
  return w;
}

// RR 2.1.3.4.k: the multiple value that a tag selects
Descriptor* selected_by_tag(Field field, Descriptor const& v, Elaboration& m) {
  // W has the descriptor of V, and that field of each element of V.
  Descriptor* const w = copy_descriptor(m.heap(), v);
  w->first += field.offset;
  w->fields = field.mode->fields;
  return w;
}

}  // namespace elab::algol68
