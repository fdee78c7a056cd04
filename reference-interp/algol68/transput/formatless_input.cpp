// Reads the characters of each simple value, and assigns that to its name (RR 10.3.3.2).
#include "reference-interp/algol68/transput/formatless_input.hpp"

#include <fmt/core.h>

#include <string>

#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/numerals_read.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"
#include "reference-interp/algol68/transput/straightening.hpp"

// The Report reads one character too many and backspaces over it. Looking ahead has the same effect.
namespace elab::algol68 {
namespace {

constexpr Rule character_expected{"a68.get-char-error", "10.3.3.2.a"};
constexpr Rule value_convertible{"a68.get-value-error", "10.3.3.2.a"};

void skip_initial_spaces(File& f) {
  do next_pos(f);
  while (takes(f, f.features.line_ends_and_tabs_are_spaces ? " \t\v\r\f" : " "));
}

void skip_spaces(File& f) {
  while (takes(f, " ")) continue;
}

std::string read_digits(File& f) {
  std::string digits{expect(f, decimal_digits, '0', character_expected)};
  while (sees(f, decimal_digits)) digits += get_char(f);
  return digits;
}

std::string read_sign(File& f) {
  skip_spaces(f);
  char const sign = sees(f, "+-") ? get_char(f) : '+';
  skip_spaces(f);
  return {sign};
}

// RR 10.3.3.2.aa
std::string read_integer(File& f) {
  std::string numeral = read_sign(f);
  return numeral += read_digits(f);
}

// RR 10.3.3.2.bb
std::string read_real(File& f) {
  std::string numeral = read_sign(f);
  if (!sees(f, ".")) numeral += read_digits(f);
  if (takes(f, ".")) numeral += '.' + read_digits(f);
  if (takes(f, exponent_characters(f))) numeral += exponent_mark + read_integer(f);
  return numeral;
}

// RR 10.3.3.2.cc
bool get_complex(File& f, Value name, Mode const* part) {
  skip_initial_spaces(f);
  bool const has_re = assign_numeral(f.c, part_of_complex(f.c, name, 0), part, read_real(f));
  skip_spaces(f);
  if (!f.features.numbers_abut)
    expect(f, imaginary_characters(f), character_set(f.c.m).plus_i_times, character_expected);
  return assign_numeral(f.c, part_of_complex(f.c, name, 1), part, read_real(f)) && has_re;
}

// RR 10.3.3.2.dd
bool read_boolean(File& f) {
  skip_initial_spaces(f);
  CharacterSet const& set = character_set(f.c.m);
  return expect(f, truth_characters(f), set.flop, character_expected) == set.flip;
}

// RR 10.3.3.2.ee: an event routine sees what has been read so far. Bits cannot be partly undefined, so a name that has
// no value is given one only with the last element.
void get_bits(File& f, Value name, Mode const* mode) {
  mpz_class bits;
  for (auto place = static_cast<mp_bitcnt_t>(size_of(f.c.m, mode->size).bits_width); place-- > 0;) {
    bool const truth = read_boolean(f);
    Value const held = dereference(f.c.m, name, mode, f.c.at);
    if (held.is_defined()) bits = integer_in(held);
    (truth ? mpz_setbit : mpz_clrbit)(bits.get_mpz_t(), place);
    if (held.is_defined() || place == 0) assign(f.c.m, bits_value(f.c.m, bits), name, mode, f.c.at);
  }
}

// RR 10.3.3.2.ff
char read_character(File& f) {
  next_pos(f);
  return get_char(f);
}

// RR 10.3.3.2.gg: an event routine sees what has been read so far.
void get_row_of_characters(File& f, Value name, Mode const* mode) {
  machine::Dimension const bounds = bounds_of_name(f.c, name);
  for (std::size_t n = 0; n < bounds.extent(); ++n) {
    std::string const character{read_character(f)};
    assign_characters(f.c, element_name(f.c, name, bounds.lower + static_cast<std::int64_t>(n)), mode->tail(),
                      character);
  }
}

// The same for bytes, which straightening takes to their row of characters (RR 10.2.2.h).
void get_bytes(File& f, Value name, Mode const* mode) {
  std::size_t const width = characters_in_name(f.c, name, mode);
  for (std::size_t i = 0; i < width; ++i) {
    f.c.m.step(f.c.at);
    Value const character = Value::of_character(static_cast<unsigned char>(read_character(f)));
    Value const held = dereference(f.c.m, name, mode, f.c.at);
    machine::Descriptor* const bytes = machine::new_row(f.c.m.heap(), width, 0, machine::primal_scope);
    for (std::size_t k = 0; k < width; ++k) {
      Value const kept = held.is_defined()
                             ? element_of_bytes({f.c.m, mode->size, f.c.at}, static_cast<std::int64_t>(k) + 1, held)
                             : Value::undefined();
      bytes->elements()->cells()[k] = k == i ? character : kept;
    }
    assign(f.c.m, machine::row_of(bytes), name, mode, f.c.at);
  }
}

bool is_terminator(File& f, char character) {
  Value const term = f.field(FileField::term);
  if (term.is(machine::Kind::nil)) return false;
  return characters_of(f.c, machine::cell_of(term), "a terminator").find(character) != std::string::npos;
}

// RR 10.3.3.2.hh
void get_string(File& f, Value name, Mode const* mode) {
  bool const has_events = !f.features.input_stops_at_logical_end;
  if (!has_events && f.logical_file_ended()) {
    assign_characters(f.c, name, mode, "");
    next_pos(f);
  }
  std::string string;
  for (Charge charge(f.c.m.heap());; charge.cover(string.size())) {
    if (has_events) check_pos(f);
    std::optional<char> const next = next_char(f);
    if (!next || is_terminator(f, *next)) break;
    string += get_char(f);
  }
  assign_characters(f.c, name, mode, string);
}

// False if the conversion is unsuccessful.
bool read_and_assign(File& f, Value name, Mode const* mode) {
  switch (mode->kind) {
    case Head::Kind::integral: skip_initial_spaces(f); return assign_numeral(f.c, name, mode, read_integer(f));
    case Head::Kind::real: skip_initial_spaces(f); return assign_numeral(f.c, name, mode, read_real(f));
    case Head::Kind::structure: return get_complex(f, name, mode->tail());
    case Head::Kind::boolean: assign(f.c.m, Value::of_boolean(read_boolean(f)), name, mode, f.c.at); break;
    case Head::Kind::bits: get_bits(f, name, mode); break;
    case Head::Kind::bytes: get_bytes(f, name, mode); break;
    case Head::Kind::rows: mode->flexible ? get_string(f, name, mode) : get_row_of_characters(f, name, mode); break;
    default: assign_characters(f.c, name, mode, std::string{read_character(f)});
  }
  return true;
}

}  // namespace

void get_simple(File& f, Value name, Mode const* mode) {
  f.set_mood(Mood::reading);
  std::string_view fault = "is too great for";
  try {
    if (read_and_assign(f, name, mode)) return;
  } catch (BadInput const&) {
    fault = "is no value of";
  } catch (InputEnded const&) {
    return;
  }
  if (!f.mended(FileField::value_error_mended))
    undefined(value_convertible, f.c.at,
              fmt::format("what is read {} {}, and no event routine mends that", fault, as_text(mode)));
  f.set_mood(Mood::reading);
}

// RR 10.3.3.2.a
void get(File& f, Value data_list) {
  f.linkage();
  for_each_datum(f.c, data_list, "read into", [&](Value datum, Mode const* mode) {
    f.set_mood(Mood::reading);
    f.set_coding(Coding::characters);
    if (mode->is(Head::Kind::procedure))
      call(f.c.m, datum, {&f.name, 1}, f.c.scope, f.c.at);
    else
      straighten_name(f.c, datum, mode->tail(), [&](Value name, Mode const* simple) { get_simple(f, name, simple); });
  });
}

}  // namespace elab::algol68
