// Turns strings into bytes or UTF-8, and back.
#include "reference-interp/algol68/prelude/external_texts.hpp"

#include <algorithm>
#include <vector>

#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/machine/rows.hpp"
#include "support/text/code_points.hpp"

namespace elab::algol68 {

Value string_for(Elaboration& m, std::string_view text) {
  if (!character_set(m).is_unicode) return machine::string_of(m.heap(), text);
  std::vector<char32_t> codes;
  while (!text.empty()) codes.push_back(take_code_point(text));
  machine::Descriptor* const row = machine::new_row(m.heap(), codes.size(), 0, machine::primal_scope);
  std::ranges::transform(codes, row->elements()->cells(), Value::of_code_point);
  return machine::row_of(row);
}

Value character_for(Elaboration& m, std::string_view text) {
  if (character_set(m).is_unicode) return Value::of_code_point(take_code_point(text));
  return Value::of_character(static_cast<unsigned char>(text.front()));
}

std::optional<std::string> text_for(Elaboration& m, Value characters) {
  bool const is_unicode = character_set(m).is_unicode;
  if (characters.is(machine::Kind::character))
    return is_unicode ? utf8_of(characters.code_point()) : std::string{static_cast<char>(characters.character())};
  if (!is_unicode || !characters.is_defined()) return machine::text_of(characters);
  machine::Descriptor const& row = *machine::descriptor_of(characters);
  std::string text;
  bool is_defined = true;
  machine::for_each_element(row, [&](std::uint32_t cell) {
    Value const character = row.elements()->cells()[cell];
    is_defined = is_defined && character.is_defined();
    if (is_defined) text += utf8_of(character.code_point());
  });
  return is_defined ? std::optional(text) : std::nullopt;
}

}  // namespace elab::algol68
