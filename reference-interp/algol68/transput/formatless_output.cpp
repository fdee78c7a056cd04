#include "reference-interp/algol68/transput/formatless_output.hpp"

#include "reference-interp/algol68/prelude/numerals.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/conversions.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/straightening.hpp"

namespace elab::algol68 {
namespace {

struct NumberLayout : PreludeState {
  explicit NumberLayout(Elaboration& m)
      : separated(!m.profile().has("numbers-abut")), long_width_has_sign(m.profile().has("long-int-width-has-sign")) {}

  bool separated;
  bool long_width_has_sign;
};

std::string real_as_text(Calling const& c, Value real, int size) {
  int const digits = real_width(c.m, size);
  int const exponent = exp_width(c.m, size);
  return floating(c, {defined(real, c.at, "written"), size, false}, digits + exponent + 4, digits - 1, exponent + 1);
}

// RR 10.3.3.1.aa, bb, cc
void put_number(Calling const& c, Linkage& file, Value value, Mode const* mode) {
  NumberLayout const& layout = c.m.state<NumberLayout>();
  std::string text = layout.separated && file.position.character != 1 ? " " : "";
  if (mode->is(Head::Kind::integral)) {
    int const sign = mode->size > 0 && layout.long_width_has_sign ? 0 : 1;
    text += whole(c, {value, mode->size, true}, int_width(c.m, mode->size) + sign);
  } else if (mode->is(Head::Kind::real)) {
    text += real_as_text(c, value, mode->size);
  } else {
    int const size = mode->tail()->size;
    text += real_as_text(c, value.block()->cells()[0], size);
    if (layout.separated) text += " I";
    text += real_as_text(c, value.block()->cells()[1], size);
  }
  put_characters(file, text);
}

// RR 10.3.3.1.ff
void put_character(Linkage& file, unsigned char code) {
  char const character = static_cast<char>(code);
  put_characters(file, {&character, 1});
}

// RR 10.3.3.1.gg
void put_string(Calling const& c, Linkage& file, Value string) {
  if (auto const text = machine::text_of(string)) return put_characters(file, *text);
  // What comes before the undefined character is written.
  machine::Descriptor const& row = *machine::descriptor_of(string);
  machine::for_each_element(row, [&](std::uint32_t cell) {
    put_character(file, defined(row.elements()->cells()[cell], c.at, "written").character());
  });
}

void put_simple(Calling const& c, Linkage& file, Value value, Mode const* mode) {
  switch (mode->kind) {
    case Head::Kind::boolean: return put_character(file, value.boolean() ? flip : flop);
    case Head::Kind::bits:
      for (int i = 1; i <= bits_width(c.m, mode->size); ++i)
        put_character(file, bit_of(c.m, value, mode->size, i) ? flip : flop);
      return;
    case Head::Kind::character: return put_character(file, value.character());
    case Head::Kind::bytes:
    case Head::Kind::rows: return put_string(c, file, value);
    default: return put_number(c, file, value, mode);
  }
}

}  // namespace

void put(Calling const& c, Value file, Value data_list) {
  linkage_of(c, file);
  machine::Descriptor const& list = *machine::descriptor_of(defined(data_list, c.at, "written"));
  machine::Dimension const bounds = list.dimensions().front();
  // No program can spell the mode of a data list, so it comes from a display or a rowing and begins at 1.
  for (std::int64_t i = 1; i <= bounds.upper; ++i) {
    // A layout routine of the program's may have assigned another file to the name.
    Linkage& linkage = linkage_of(c, file);
    set_write_mood(c, linkage);
    Value const element = defined(list.elements()->cells()[list.first + bounds.offset_of(i)], c.at, "written");
    Mode const* const mode = c.m.mode_of(element);
    if (mode->is(Head::Kind::procedure))
      call(c.m, element, {&file, 1}, c.scope, c.at);
    else
      straighten(c, element, mode, [&](Value value, Mode const* simple) { put_simple(c, linkage, value, simple); });
  }
}

}  // namespace elab::algol68
