#include "reference-interp/algol68/transput/binary.hpp"

#include <fmt/core.h>

#include <string>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/straightening.hpp"

// RR 10.3.6.a, b. A value is stored as words. Each is a capital letter for its kind of mode, a sign, as many
// hexadecimal digits as that mode can need, and a semicolon. So what is no value of the mode shows, and nothing is
// taken for a line feed.
namespace elab::algol68 {
namespace {

constexpr Rule value_exists{"a68.binary-mode", "10.3.6.b"};

struct Word {
  char letter;
  std::size_t digits;
};
constexpr Word boolean_word{'B', 1};
constexpr Word character_word{'C', 2};
constexpr Word exponent_word{'E', 8};

constexpr std::size_t digits_for(int binary_digits) { return static_cast<std::size_t>(binary_digits + 3) / 4; }

// The word of an integer, of bits, or of a real's digits.
Word word_for(Elaboration& m, Mode const* mode) {
  Size const& size = size_of(m, mode->size);
  if (mode->is(Head::Kind::integral)) return {'I', mpz_sizeinbase(size.max_int.get_mpz_t(), 16)};
  return mode->is(Head::Kind::bits) ? Word{'W', digits_for(size.bits_width)} : Word{'R', digits_for(size.precision)};
}

void seek(File& f) {
  next_pos(f);
  f.set_coding(Coding::binary);
}

// RR 10.3.6.1.a
void put_word(File& f, Word word, mpz_class const& integer) {
  std::string const stored = fmt::format("{}{}{:0>{}};", word.letter, integer < 0 ? '-' : '+',
                                         mpz_class(abs(integer)).get_str(16), word.digits);
  for (std::string_view rest = stored; !rest.empty(); rest.remove_prefix(put_within_line(f, rest))) seek(f);
}

void put_real(File& f, Value value, Mode const* mode) {
  Real real(size_of(f.c.m, mode->size).precision);
  Real const exact(value);
  mpfr_set(real.get(), exact.get(), MPFR_RNDN);
  mpz_class digits;
  mpfr_exp_t const exponent = mpfr_get_z_2exp(digits.get_mpz_t(), real.get());
  put_word(f, word_for(f.c.m, mode), digits);
  put_word(f, exponent_word, digits == 0 ? 0 : exponent);
}

void put_value(File& f, Value value, Mode const* mode) {
  switch (mode->kind) {
    case Head::Kind::integral:
    case Head::Kind::bits: return put_word(f, word_for(f.c.m, mode), integer_in(value));
    case Head::Kind::real: return put_real(f, value, mode);
    case Head::Kind::structure:
      for (std::uint32_t const part : {0U, 1U}) put_real(f, part_of_complex(f.c, value, part), mode->tail());
      return;
    case Head::Kind::boolean: return put_word(f, boolean_word, value.boolean() ? 1 : 0);
    default:
      for (char const character : characters_of(f.c, value, "written"))
        put_word(f, character_word, static_cast<unsigned char>(character));
  }
}

void require_value(File& f, bool exists, Mode const* mode) {
  if (!exists)
    undefined(value_exists, f.c.at, fmt::format("no {} was written in binary at this position", as_text(mode)));
}

// RR 10.3.6.2.a
mpz_class get_word(File& f, Word word, Mode const* mode) {
  auto const take = [&](std::string_view possible) {
    seek(f);
    char const character = f.text().character(f.position());
    require_value(f, possible.find(character) != std::string_view::npos, mode);
    ++f.position().character;
    return character;
  };
  take({&word.letter, 1});
  bool const negative = take("+-") == '-';
  std::string digits(word.digits, '0');
  for (char& digit : digits) digit = take(all_digits);
  take(";");
  mpz_class const magnitude(digits, 16);
  return negative ? mpz_class(-magnitude) : magnitude;
}

Value get_plain(File& f, Mode const* mode) {
  if (mode->is(Head::Kind::boolean)) return Value::of_boolean(get_word(f, boolean_word, mode) != 0);
  Site const site{f.c.m, mode->size, f.c.at};
  mpz_class const integer = get_word(f, word_for(f.c.m, mode), mode);
  if (mode->is(Head::Kind::integral)) return integer_within_range(site, integer);
  if (mode->is(Head::Kind::bits)) return bits_within_width(site, integer);
  mpz_class const exponent = get_word(f, exponent_word, mode);
  Real real(size_of(f.c.m, mode->size).precision);
  mpfr_set_z_2exp(real.get(), integer.get_mpz_t(), exponent.get_si(), MPFR_RNDN);
  return real_within_range(site, real);
}

// A name for a row, flexible or not, is given as many characters as it has.
void get_value(File& f, Value name, Mode const* mode) {
  if (mode->is(Head::Kind::structure)) {
    for (std::uint32_t const part : {0U, 1U}) get_value(f, part_of_complex(f.c, name, part), mode->tail());
  } else if (mode->is(Head::Kind::character) || mode->is(Head::Kind::rows) || mode->is(Head::Kind::bytes)) {
    std::string characters(characters_in_name(f.c, name, mode), ' ');
    for (char& character : characters) character = static_cast<char>(get_word(f, character_word, mode).get_ui());
    assign_characters(f.c, name, mode, characters);
  } else {
    assign(f.c.m, get_plain(f, mode), name, mode, f.c.at);
  }
}

}  // namespace

// RR 10.3.6.1.a
void put_bin(File& f, Value data_list) {
  f.set_coding(Coding::binary);
  f.set_mood(Mood::writing);
  for_each_datum(f.c, data_list, "written", [&](Value datum, Mode const* mode) {
    straighten(f.c, datum, mode, [&](Value value, Mode const* simple) { put_value(f, value, simple); });
  });
}

// RR 10.3.6.2.a
void get_bin(File& f, Value data_list) {
  f.set_coding(Coding::binary);
  f.set_mood(Mood::reading);
  for_each_datum(f.c, data_list, "read into", [&](Value datum, Mode const* mode) {
    straighten_name(f.c, datum, mode->tail(), [&](Value name, Mode const* simple) { get_value(f, name, simple); });
  });
}

}  // namespace elab::algol68
