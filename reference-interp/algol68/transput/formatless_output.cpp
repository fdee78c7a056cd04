// Turns each simple value into characters, and finds them room on a line (RR 10.3.3.1).
#include "reference-interp/algol68/transput/formatless_output.hpp"

#include <fmt/core.h>

#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/external_texts.hpp"
#include "reference-interp/algol68/prelude/numerals.hpp"
#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/conversions.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"
#include "reference-interp/algol68/transput/straightening.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule number_fits_line{"a68.number-longer-than-line", "10.3.3.1.a"};

std::string real_as_text(Calling const& c, Value real, int size) {
  int const digits = real_width(c.m, size);
  int const exponent = exp_width(c.m, size);
  return floating(c, {real, size, false}, digits + exponent + 4, digits - 1, exponent + 1);
}

// RR 10.3.3.1.dd
char character_for(Calling const& c, bool truth) { return truth ? character_set(c.m).flip : character_set(c.m).flop; }

// RR 10.3.3.1.aa, bb, cc: a number is never split between lines.
void put_number(File& f, std::string const& text) {
  auto const spaces = [&] { return f.position().character == 1 || f.features.numbers_abut ? 0 : 1; };
  while (true) {
    next_pos(f);
    std::int64_t const length = f.bounds().character;
    if (std::ssize(text) > length)
      undefined(number_fits_line, f.c.at,
                fmt::format("a number of {} characters is written on a line of {}", text.size(), length));
    if (spaces() + std::ssize(text) <= length - f.position().character + 1) break;
    bool const mended = f.mended(FileField::line_mended);
    f.set_mood(Mood::writing);
    if (!mended) newline(f);
  }
  if (spaces() != 0) put_char(f, " ");
  put_char(f, text);
}

// RR 10.3.3.1.dd to gg
void put_text(File& f, std::string_view text) {
  put_characters(f, f.features.output_ends_at_null ? text.substr(0, text.find('\0')) : text, next_pos);
}

// RR 10.3.3.1.gg
void put_string(File& f, Value string) {
  if (auto const text = text_for(f.c.m, string)) return put_text(f, *text);
  // What comes before the undefined character is written.
  machine::Descriptor const& row = *machine::descriptor_of(string);
  machine::for_each_element(row, [&](std::uint32_t cell) {
    put_characters(f, characters_of(f.c, row.elements()->cells()[cell], "written"), next_pos);
  });
}

}  // namespace

// RR 10.3.3.1.aa to gg
std::string formatless_text(Calling const& c, Value value, Mode const* mode) {
  TransputFeatures const& features = c.m.state<TransputFeatures>();
  switch (mode->kind) {
    case Head::Kind::integral: {
      int const sign = mode->size > 0 && features.long_int_width_has_sign ? 0 : 1;
      return whole(c, {value, mode->size, true}, int_width(c.m, mode->size) + sign);
    }
    case Head::Kind::real: return real_as_text(c, value, mode->size);
    case Head::Kind::structure:
      return real_as_text(c, part_of_complex(c, value, 0), mode->tail()->size) +
             (features.numbers_abut ? "" : std::string{' ', character_set(c.m).plus_i_times}) +
             real_as_text(c, part_of_complex(c, value, 1), mode->tail()->size);
    case Head::Kind::boolean: return {character_for(c, value.boolean())};
    case Head::Kind::bits: {
      std::string text;
      for (int i = 1; i <= bits_width(c.m, mode->size); ++i)
        text += character_for(c, bit_of(c.m, value, mode->size, i));
      return text;
    }
    default: return characters_of(c, value, "written");
  }
}

void put_simple(File& f, Value value, Mode const* mode) {
  f.set_mood(Mood::writing);
  if (mode->is(Head::Kind::rows) || mode->is(Head::Kind::bytes))
    put_string(f, value);
  else if (mode->is(Head::Kind::integral) || mode->is(Head::Kind::real) || mode->is(Head::Kind::structure))
    put_number(f, formatless_text(f.c, value, mode));
  else
    put_text(f, formatless_text(f.c, value, mode));
}

// RR 10.3.3.1.a
void put(File& f, Value data_list) {
  f.linkage();
  for_each_datum(f.c, data_list, "written", [&](Value datum, Mode const* mode) {
    f.set_mood(Mood::writing);
    f.set_coding(Coding::characters);
    if (mode->is(Head::Kind::procedure))
      call(f.c.m, datum, {&f.name, 1}, f.c.scope, f.c.at);
    else
      straighten(f.c, datum, mode, [&](Value value, Mode const* simple) { put_simple(f, value, simple); });
  });
}

}  // namespace elab::algol68
