// Stores values in a book as words, and reads them back.
#include "reference-interp/algol68/transput/binary.hpp"

#include <fmt/core.h>

#include <string>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"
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

  [[nodiscard]] constexpr std::size_t length() const { return digits + 3; }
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

// RR 10.3.6.2.a: how many characters are stored for the value that a name now refers to. A name for a row, flexible
// or not, is given as many elements as it has.
std::size_t stored_length(Calling const& c, Value name, Mode const* mode) {
  switch (mode->kind) {
    case Head::Kind::integral:
    case Head::Kind::bits: return word_for(c.m, mode).length();
    case Head::Kind::real: return word_for(c.m, mode).length() + exponent_word.length();
    case Head::Kind::structure: return 2 * stored_length(c, name, mode->tail());
    case Head::Kind::boolean: return boolean_word.length();
    default: return characters_in_name(c, name, mode) * character_word.length();
  }
}

// RR 10.3.6.b: the value of `mode` that is stored as these characters. Requires that there is one.
class Stored {
 public:
  Stored(Calling const& c, std::string_view characters, Mode const* mode) : c_(c), rest_(characters), mode_(mode) {}

  Value plain(Mode const* mode) {
    if (mode->is(Head::Kind::boolean)) return Value::of_boolean(take(boolean_word) != 0);
    Site const site{c_.m, size_in(mode), c_.at};
    if (mode->is(Head::Kind::structure)) {
      Value const re = plain(mode->tail());
      return complex_of(site, re, plain(mode->tail()));
    }
    mpz_class const integer = take(word_for(c_.m, mode));
    if (mode->is(Head::Kind::integral)) return integer_within_range(site, integer);
    if (mode->is(Head::Kind::bits)) return bits_within_width(site, integer);
    Real real(size_of(c_.m, mode->size).precision);
    mpfr_set_z_2exp(real.get(), integer.get_mpz_t(), take(exponent_word).get_si(), MPFR_RNDN);
    return real_within_range(site, real);
  }

  std::string characters() {
    std::string text;
    while (!rest_.empty()) text += static_cast<char>(take(character_word).get_ui());
    return text;
  }

 private:
  mpz_class take(Word word) {
    std::string_view const stored = rest_.substr(0, word.length());
    rest_.remove_prefix(stored.size());
    if (stored[0] != word.letter || (stored[1] != '+' && stored[1] != '-') || !stored.ends_with(';') ||
        stored.find_first_not_of(all_digits, 2) != stored.size() - 1)
      no_value();
    mpz_class const magnitude(std::string(stored.substr(2, word.digits)), 16);
    return stored[1] == '-' ? mpz_class(-magnitude) : magnitude;
  }

  [[noreturn]] void no_value() const {
    undefined(value_exists, c_.at, fmt::format("no {} was written in binary at this position", as_text(mode_)));
  }

  Calling const& c_;
  std::string_view rest_;
  Mode const* mode_;
};

// RR 10.3.6.2.a: all the characters are fetched, with their events, before any is judged.
void get_value(File& f, Value name, Mode const* mode) {
  std::string fetched(stored_length(f.c, name, mode), ' ');
  for (char& character : fetched) {
    seek(f);
    character = f.text().character(f.position());
    ++f.position().character;
  }
  Stored stored(f.c, fetched, mode);
  if (mode->is(Head::Kind::character) || mode->is(Head::Kind::rows) || mode->is(Head::Kind::bytes))
    assign_characters(f.c, name, mode, stored.characters());
  else
    assign(f.c.m, stored.plain(mode), name, mode, f.c.at);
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
