// The feature c-patterns: %d, %i, %f, %e, %g, %s, %c, %b, %o and %x.
#include <algorithm>
#include <optional>

#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/prelude/numerals.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/conversions.hpp"
#include "reference-interp/algol68/transput/formatless_input.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/numerals_read.hpp"
#include "reference-interp/algol68/transput/patterns.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

struct Directive {
  Directive(Calling const& c, StaticPattern const& pattern) : letter(pattern.frames.back().marker) {
    for (StaticFrame const& frame : pattern.frames) {
      if (frame.marker == '-') aligns_right = false;
      if (frame.marker == '+') shows_plus = true;
      if (frame.marker == 'w') width = affordable(c, frame.replication);
      if (frame.marker == 'p') precision = affordable(c, frame.replication);
    }
  }

  [[nodiscard]] int radix() const { return letter == 'b' ? 2 : letter == 'o' ? 8 : letter == 'x' ? 16 : 10; }

  [[nodiscard]] bool suits(Mode const* mode, Mood mood) const {
    if (radix() != 10) return mode->is(Kind::bits);
    if (letter == 's' || letter == 'c') return is_characters(mode);
    if (letter == 'd' || letter == 'i') return mode->is(Kind::integral);
    return mode->is(Kind::real) || (mode->is(Kind::integral) && mood == Mood::writing);
  }

  char letter;
  bool aligns_right = true;
  bool shows_plus = false;
  std::int64_t width = 0;  // zero for as much as is needed
  std::optional<std::int64_t> precision;
};

// %g has an exponent only for a number that is very small or very great.
bool has_exponent(Calling const& c, char letter, Number number) {
  if (letter != 'g') return letter == 'e';
  int const digits = real_width(c.m, number.size);
  std::int64_t const exponent = decimal_of(c, number, digits - 1, 1).exponent;
  return exponent <= -4 || exponent >= digits;
}

std::string real_text(Calling const& c, Directive const& directive, Number number) {
  std::int64_t const after = directive.precision.value_or(real_width(c.m, number.size) - 1);
  std::int64_t const sign = directive.shows_plus ? 1 : -1;
  if (has_exponent(c, directive.letter, number)) {
    int const exp = exp_width(c.m, number.size) + 1;
    return floating(c, number, sign * (directive.width != 0 ? directive.width : after + exp + 4), after, exp);
  }
  if (directive.width == 0 && directive.precision)
    return fixed(c, number, sign * (std::ssize(fixed(c, number, 0, after)) + 2), after);
  return fixed(c, number, sign * (directive.width != 0 ? directive.width : after + 2), after);
}

// Nothing if a real does not fit.
std::optional<std::string> text_for(Calling const& c, Directive const& directive, Value value, Mode const* mode) {
  if (is_characters(mode)) return characters_of(c, value, "written");
  if (mode->is(Kind::bits)) {
    std::string digits = integer_in(value).get_str(directive.radix());
    mpz_class const all = (mpz_class(1) << static_cast<mp_bitcnt_t>(bits_width(c.m, mode->size))) - 1;
    auto const places =
        directive.width != 0 ? static_cast<std::size_t>(directive.width) : all.get_str(directive.radix()).size();
    return digits.insert(0, std::max(places, digits.size()) - digits.size(), '0');
  }
  if (directive.letter == 'd' || directive.letter == 'i') {
    std::string const digits = digits_of_integer(value);
    return directive.shows_plus && digits.front() != '-' ? '+' + digits : digits;
  }
  std::string text = real_text(c, directive, {value, mode->size, mode->is(Kind::integral)});
  if (text.front() == character_set(c.m).errorchar) return std::nullopt;
  bool const keeps_width = directive.width == 0 && !directive.precision;
  std::size_t const spaces = text.find_first_not_of(' ');
  if (keeps_width || text.find(character_set(c.m).times_ten) != std::string::npos)
    return directive.aligns_right ? text : text.erase(0, spaces).append(spaces, ' ');
  return text.erase(0, spaces);
}

// A sign and digits, if that is all that the field holds but for spaces.
std::optional<std::string> numeral_in(std::string field, std::string_view digits) {
  std::erase(field, ' ');
  if (!field.starts_with('+') && !field.starts_with('-')) field.insert(field.begin(), '+');
  if (field.size() == 1 || field.find_first_not_of(digits, 1) != std::string::npos) return std::nullopt;
  return field;
}

std::optional<std::string> real_numeral_in(std::string const& field) {
  std::size_t const e = field.find_first_of("eE");
  std::optional<std::string> stagnant = numeral_in(field.substr(0, e), ".0123456789");
  if (!stagnant || std::ranges::count(*stagnant, '.') > 1) return std::nullopt;
  if (e == std::string::npos) return stagnant;
  std::optional<std::string> const exponent = numeral_in(field.substr(e + 1), decimal_digits);
  return exponent ? std::optional(*stagnant + exponent_mark + *exponent) : std::nullopt;
}

std::string read_field(File& f, std::int64_t width, std::string_view digits) {
  std::string field;
  for (; std::ssize(field) < width; field += get_char(f)) check_pos(f);
  while (width == 0 && takes(f, " ")) continue;
  while (width == 0 && sees(f, digits)) field += get_char(f);
  return field;
}

}  // namespace

Conversion put_c_pattern(File& f, StaticPattern const& pattern, Value value, Mode const* mode) {
  Directive const directive(f.c, pattern);
  if (!directive.suits(mode, Mood::writing)) return Conversion::incompatible;
  std::optional<std::string> text = text_for(f.c, directive, value, mode);
  if (!text || (directive.width != 0 && std::ssize(*text) > directive.width)) return Conversion::unsuccessful;
  if (directive.width != 0)
    text->insert(directive.aligns_right ? 0 : text->size(), static_cast<std::size_t>(directive.width) - text->size(),
                 ' ');
  put_characters(f, *text, check_pos);
  return Conversion::successful;
}

Conversion get_c_pattern(File& f, StaticPattern const& pattern, Value name, Mode const* mode) {
  Directive const directive(f.c, pattern);
  if (!directive.suits(mode, Mood::reading)) return Conversion::incompatible;
  if (directive.width == 0 && !mode->is(Kind::bits)) {
    get_simple(f, name, mode);
    return Conversion::successful;
  }
  std::string const digits = digits_read(f, directive.radix());
  std::string const field = read_field(f, directive.width, digits);
  if (is_characters(mode)) return successful_if(assign_string(f.c, name, mode, field));
  std::optional<std::string> const numeral = mode->is(Kind::real) ? real_numeral_in(field) : numeral_in(field, digits);
  if (!numeral) return Conversion::unsuccessful;
  if (mode->is(Kind::bits)) return successful_if(assign_bits(f, name, mode, *numeral, directive.radix()));
  return successful_if(assign_numeral(f.c, name, mode, *numeral));
}

}  // namespace elab::algol68
