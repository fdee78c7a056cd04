// RR 10.3.5.1.a: the conversion of a value for each type of pattern.
#include <algorithm>
#include <span>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/numerals.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/conversions.hpp"
#include "reference-interp/algol68/transput/formatless_output.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/patterns.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"

namespace elab::algol68 {
namespace {

using Type = ast::Picture::Type;
using Kind = Head::Kind;

bool is_number(Mode const* mode) { return mode->is(Kind::integral) || mode->is(Kind::real); }
Number number_of(Value value, Mode const* mode) { return {value, mode->size, mode->is(Kind::integral)}; }

// Makes the string that frames control (RR 10.3.4.1.1.dd). Each conversion takes the frames that it needs, and is
// false if it is unsuccessful.
class Converter {
 public:
  Converter(File& f, std::span<StaticFrame const> frames) : f_(f), frames_(frames) {}

  [[nodiscard]] std::string const& string() const { return string_; }

  // RR 10.3.4.2.1.bb
  bool integer(std::string_view numeral) {
    bool const negative = numeral.front() == '-';
    if (negative) numeral.remove_prefix(1);
    Mould const mould = take_moulds();
    return add_sign(mould, negative) && add_digits(numeral, mould.digits);
  }

  // RR 10.3.4.3.1.bb
  bool real(Number number) {
    Mould const before = take_moulds();
    bool const has_point = take(".") != 0;
    std::int64_t const after = has_point ? take("zd") : 0;
    bool const has_exponent = take("e") != 0;
    if (before.digits + after == 0) return false;
    Decimal const decimal = decimal_of(f_.c, number, after, has_exponent ? std::optional(before.digits) : std::nullopt);
    if (!add_sign(before, decimal.negative) || !add_digits(decimal.digits, before.digits + after)) return false;
    if (has_point) string_.insert(string_.end() - after, '.');
    if (!has_exponent) return true;
    string_ += exponent_mark;
    return integer(std::to_string(decimal.exponent));
  }

  // RR 10.3.4.5.1.bb
  bool complex(Value value, Mode const* mode) {
    auto const part = [&](std::uint32_t i) {
      if (!is_number(mode)) return number_of(part_of_complex(f_.c, value, i), mode->tail());
      return i == 0 ? number_of(value, mode) : Number{Value::of_integer(0), mode->size, true};
    };
    if (!real(part(0))) return false;
    take("i");
    string_ += imaginary_mark;
    return real(part(1));
  }

  // RR 10.3.4.4.1.bb, 10.3.4.6.1.bb
  bool characters(std::string text) {
    string_ = std::move(text);
    return take("ab") == std::ssize(string_);
  }

  // RR 10.3.4.7.1.bb
  bool bits(Value value, int size, int radix) {
    mpz_class const integer = integer_in(value);
    if (!f_.features.unsigned_bits_patterns) integer_within_range({f_.c.m, size, f_.c.at}, integer);
    take("r");
    return add_digits(integer.get_str(radix), take("zd"));
  }

 private:
  struct Mould {
    std::int64_t digits;
    bool has_sign;
  };

  // The number of characters that the next frames with these markers control.
  std::int64_t take(std::string_view markers) {
    std::int64_t count = 0;
    for (; !frames_.empty() && markers.find(frames_.front().marker) != std::string_view::npos;
         frames_ = frames_.subspan(1))
      count += affordable(f_.c, frames_.front().replication);
    return count;
  }

  Mould take_moulds() {
    std::int64_t const in_sign_mould = take("uv");
    bool const has_sign = take("+-") != 0;
    return {in_sign_mould + take("zd"), has_sign};
  }

  bool add_sign(Mould mould, bool negative) {
    if (mould.has_sign) string_ += negative ? '-' : '+';
    return mould.has_sign || !negative;
  }

  bool add_digits(std::string_view digits, std::int64_t places) {
    if (std::ssize(digits) > places) return false;
    string_.append(static_cast<std::size_t>(affordable(f_.c, places)) - digits.size(), '0') += digits;
    return true;
  }

  File& f_;
  std::span<StaticFrame const> frames_;
  std::string string_;
};

// RR 10.3.4.2.1.aa to 10.3.4.8.1.aa, 10.3.4.10.1.aa
bool is_output_compatible(StaticPattern const& pattern, Mode const* mode) {
  switch (pattern.written.type) {
    case Type::integral: return mode->is(Kind::integral);
    case Type::real: return is_number(mode);
    case Type::complex: return is_number(mode) || mode->is_complex();
    case Type::string: return is_characters(mode);
    case Type::bits: return mode->is(Kind::bits);
    case Type::boolean:
    case Type::boolean_choice: return mode->is(Kind::boolean);
    case Type::integral_choice: return mode->is(Kind::integral) && mode->size == 0;
    case Type::engineering: return is_number(mode);
    default: return pattern.specification.empty() || is_number(mode);
  }
}

Conversion put_by_frames(Formatting const& formatting, StaticPattern const& pattern, Value value, Mode const* mode) {
  Calling const& c = formatting.file.c;
  Converter converter(formatting.file, pattern.frames);
  auto const convert = [&] {
    switch (pattern.written.type) {
      case Type::integral: return converter.integer(digits_of_integer(value));
      case Type::real: return converter.real(number_of(value, mode));
      case Type::complex: return converter.complex(value, mode);
      case Type::bits: return converter.bits(value, mode->size, radix_of(c, pattern.frames.front().replication));
      default: return converter.characters(formatless_text(c, value, mode));
    }
  };
  if (!convert()) return Conversion::unsuccessful;
  return edit_string(formatting, converter.string(), pattern.frames) ? Conversion::blank : Conversion::successful;
}

// RR 10.3.4.8.1.aa, dd
Conversion put_choice(Formatting const& formatting, StaticPattern const& pattern, Value value, Mode const* mode) {
  std::int64_t const chosen = mode->is(Kind::boolean) ? (value.boolean() ? 1 : 2) : value.integer();
  if (chosen < 1 || chosen > std::ssize(pattern.written.choices))
    return formatting.file.features.choice_beyond_literals ? Conversion::successful : Conversion::unsuccessful;
  ast::Insertion const& literal = pattern.written.choices[static_cast<std::size_t>(chosen - 1)];
  perform(formatting, staticized(formatting.file.c, pattern.format, literal));
  return Conversion::successful;
}

// RR 10.3.4.10.1.aa
Conversion put_general(File& f, std::vector<std::int64_t> const& widths, Value value, Mode const* mode) {
  Number const number = number_of(value, mode);
  switch (widths.size()) {
    case 0: put_simple(f, value, mode); break;
    case 1: put_characters(f, whole(f.c, number, widths[0]), next_pos); break;
    case 2: put_characters(f, fixed(f.c, number, widths[0], widths[1]), next_pos); break;
    default: put_characters(f, floating(f.c, number, widths[0], widths[1], widths[2]), next_pos);
  }
  return Conversion::successful;
}

// The feature h-patterns. The parameters are (after), (after, multiple), (width, after, multiple), or all four.
Conversion put_engineering(File& f, std::vector<std::int64_t> const& given, Number number) {
  std::size_t const count = given.size();
  std::int64_t const after = count == 0 ? real_width(f.c.m, number.size) - 1 : given[count < 3 ? 0 : 1];
  std::int64_t const exp = count == 4 ? given[2] : exp_width(f.c.m, number.size) + 1;
  std::int64_t const width = count < 3 ? affordable(f.c, after) + exp + 4 : given[0];
  put_characters(f, engineering(f.c, number, width, after, exp, count < 2 ? 3 : given.back()), next_pos);
  return Conversion::successful;
}

}  // namespace

// RR 10.3.4.1.1.hh. The insertion of a choice or general pattern is performed even if the value does not suit it.
Conversion put_pattern(Formatting const& formatting, StaticPattern const& pattern, Value value, Mode const* mode) {
  bool const has_frames = pattern.written.type < Type::integral_choice;
  if (!has_frames) perform(formatting, pattern.frames.front().insertion);
  if (pattern.written.type == Type::c_style) return put_c_pattern(formatting.file, pattern, value, mode);
  if (!is_output_compatible(pattern, mode)) return Conversion::incompatible;
  if (has_frames) return put_by_frames(formatting, pattern, value, mode);
  if (!pattern.written.choices.empty()) return put_choice(formatting, pattern, value, mode);
  if (pattern.written.type == Type::engineering)
    return put_engineering(formatting.file, pattern.specification, number_of(value, mode));
  return put_general(formatting.file, pattern.specification, value, mode);
}

}  // namespace elab::algol68
