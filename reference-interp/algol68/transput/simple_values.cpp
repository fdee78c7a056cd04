// Reads the parts of a simple value, and assigns characters to a name for a character, a string or bytes.
#include "reference-interp/algol68/transput/simple_values.hpp"

#include "reference-interp/algol68/prelude/external_texts.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {

Value part_of_complex(Calling const& c, Value complex, std::uint32_t part) {
  if (complex.is(machine::Kind::name)) return machine::subname(complex, part);
  return defined(complex.block()->cells()[part], c.at, "written");
}

std::string characters_of(Calling const& c, Value value, std::string_view use) {
  std::optional<std::string> text = text_for(c.m, defined(value, c.at, use));
  if (!text) undefined_value(c.at, use);
  return std::move(*text);
}

std::size_t characters_in_name(Calling const& c, Value name, Mode const* mode) {
  if (mode->is(Head::Kind::character)) return 1;
  if (mode->is(Head::Kind::bytes)) return static_cast<std::size_t>(size_of(c.m, mode->size).bytes_width);
  return bounds_of_name(c, name).extent();
}

void assign_characters(Calling const& c, Value name, Mode const* mode, std::string_view characters) {
  auto const character = [&](std::size_t i) { return Value::of_character(static_cast<unsigned char>(characters[i])); };
  if (mode->is(Head::Kind::character)) return assign(c.m, character(0), name, mode, c.at);
  Value const string = mode->flexible ? string_for(c.m, characters) : machine::string_of(c.m.heap(), characters);
  if (mode->is(Head::Kind::rows) && !mode->flexible) {
    machine::Dimension const bounds = bounds_of_name(c, name);
    machine::Dimension& trimmed = machine::descriptor_of(string)->dimensions().front();
    trimmed.lower = bounds.lower;
    trimmed.upper = bounds.upper;
  }
  assign(c.m, string, name, mode, c.at);
}

machine::Descriptor const& row_of_name(Calling const& c, Value name) {
  machine::Descriptor const& row = *machine::descriptor_of(machine::cell_of(name));
  if (row.role == machine::Block::Role::undefined_descriptor) undefined_value(c.at, "used by a transput routine");
  return row;
}

machine::Dimension bounds_of_name(Calling const& c, Value name) { return row_of_name(c, name).dimensions().front(); }

Value element_name(Calling const& c, Value name, std::int64_t i) {
  machine::Descriptor const& row = row_of_name(c, name);
  return Value::name(row.elements(), static_cast<std::uint32_t>(row.first + row.dimensions().front().offset_of(i)));
}

}  // namespace elab::algol68
