// RR 10.3.5.2.a: the conversion of what is read for each type of pattern.
#include <algorithm>
#include <optional>
#include <utility>

#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/formatless_input.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/numerals_read.hpp"
#include "reference-interp/algol68/transput/patterns.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"

namespace elab::algol68 {
namespace {

using Type = ast::Picture::Type;
using Kind = Head::Kind;

// RR 10.3.4.2.1.aa to 10.3.4.7.1.aa, 10.3.4.8.1.bb, ee
bool is_input_compatible(Type type, Mode const* mode) {
  switch (type) {
    case Type::integral: return mode->is(Kind::integral);
    case Type::real: return mode->is(Kind::real);
    case Type::complex: return mode->is_complex();
    case Type::string: return is_characters(mode);
    case Type::bits: return mode->is(Kind::bits);
    case Type::integral_choice: return mode->is(Kind::integral) && mode->size == 0;
    default: return mode->is(Kind::boolean);
  }
}

// RR 10.3.4.5.1.cc
bool assign_complex(Calling const& c, Value name, Mode const* part, std::string_view string) {
  std::size_t const i = string.find(imaginary_mark);
  bool const has_re = assign_numeral(c, part_of_complex(c, name, 0), part, string.substr(0, i));
  return assign_numeral(c, part_of_complex(c, name, 1), part, string.substr(i + 1)) && has_re;
}

Conversion get_by_frames(Formatting const& formatting, StaticPattern const& pattern, Value name, Mode const* mode) {
  Calling const& c = formatting.file.c;
  Type const type = pattern.written.type;
  int const radix = type == Type::bits ? radix_of(c, pattern.frames.front().replication) : 10;
  std::string const string = indit_string(formatting, pattern.frames, radix);
  if (!is_input_compatible(type, mode)) return Conversion::incompatible;
  switch (type) {
    case Type::complex: return successful_if(assign_complex(c, name, mode->tail(), string));
    case Type::string: return successful_if(assign_string(c, name, mode, string));
    case Type::bits: return successful_if(assign_bits(formatting.file, name, mode, string, radix));
    case Type::boolean:
      assign(c.m, Value::of_boolean(string[0] == character_set(c.m).flip), name, mode, c.at);
      return Conversion::successful;
    default: return successful_if(assign_numeral(c, name, mode, string));
  }
}

// RR 10.3.4.8.1.cc: the length of the literal, if it is present. The position is left where it was.
std::optional<std::int64_t> search_for(File& f, StaticInsertion const& literal) {
  std::int64_t const start = f.position().character;
  bool present = true;
  for (auto const& [replication, item] : literal) {
    auto const* const text = std::get_if<std::string>(&item->inserted);  // null for the feature alignments-in-choices
    for (std::int64_t n = 0; present && n < replication && text != nullptr && !text->empty(); ++n)
      present = std::ranges::all_of(*text, [&](char character) { return takes(f, {&character, 1}); });
  }
  std::int64_t const end = std::exchange(f.position().character, start);
  return present ? std::optional(end - start) : std::nullopt;
}

// RR 10.3.4.8.1.bb, ee
Conversion get_choice(File& f, StaticPattern const& pattern, Value name, Mode const* mode) {
  if (f.features.input_stops_at_logical_end && f.logical_file_ended()) next_pos(f);
  std::int64_t chosen = 0;
  std::optional<std::int64_t> length;
  for (std::size_t i = 0; i < pattern.written.choices.size() && (!length || f.features.longest_choice); ++i) {
    StaticInsertion const literal = staticized(f.c, pattern.format, pattern.written.choices[i]);
    f.set_mood(Mood::reading);
    if (std::optional<std::int64_t> const found = search_for(f, literal); found > length) {
      length = found;
      chosen = static_cast<std::int64_t>(i) + 1;
    }
  }
  if (!length) return Conversion::unsuccessful;
  for (std::int64_t n = 0; n < *length; ++n) get_char(f);
  if (!is_input_compatible(pattern.written.type, mode)) return Conversion::incompatible;
  assign(f.c.m, mode->is(Kind::boolean) ? Value::of_boolean(chosen == 1) : Value::of_integer(chosen), name, mode,
         f.c.at);
  return Conversion::successful;
}

}  // namespace

// RR 10.3.4.6.1.cc
bool assign_string(Calling const& c, Value name, Mode const* mode, std::string_view string) {
  if (!mode->flexible && characters_in_name(c, name, mode) != string.size()) return false;
  assign_characters(c, name, mode, string);
  return true;
}

// RR 10.3.4.7.1.cc
bool assign_bits(File& f, Value name, Mode const* mode, std::string_view numeral, int radix) {
  mpz_class const integer = integer_in_numeral(numeral, radix);
  Size const& size = size_of(f.c.m, mode->size);
  if (integer < 0 || mpz_sizeinbase(integer.get_mpz_t(), 2) > static_cast<std::size_t>(size.bits_width)) return false;
  if (integer > size.max_int && !f.features.unsigned_bits_patterns) return false;
  assign(f.c.m, bits_value(f.c.m, integer), name, mode, f.c.at);
  return true;
}

// RR 10.3.4.1.1.ii, 10.3.4.10.1.bb
Conversion get_pattern(Formatting const& formatting, StaticPattern const& pattern, Value name, Mode const* mode) {
  if (pattern.written.type < Type::integral_choice) {
    try {
      return get_by_frames(formatting, pattern, name, mode);
    } catch (BadInput const&) {
      return Conversion::unsuccessful;
    }
  }
  perform(formatting, pattern.frames.front().insertion);
  if (!pattern.written.choices.empty()) return get_choice(formatting.file, pattern, name, mode);
  if (pattern.written.type == Type::c_style) return get_c_pattern(formatting.file, pattern, name, mode);
  get_simple(formatting.file, name, mode);
  return Conversion::successful;
}

}  // namespace elab::algol68
