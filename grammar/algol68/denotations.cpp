// Reads numerals, with their exponents and radixes, and strings.
#include "grammar/algol68/denotations.hpp"

#include <fmt/core.h>

#include "grammar/algol68/representations.hpp"
#include "grammar/algol68/string_breaks.hpp"
#include "support/text/letter_case.hpp"

namespace elab::algol68::syntax {
namespace {

constexpr Rule unclosed_string{"a68.unclosed-string", "8.3.1.a"};
constexpr Rule bits_denotation{"a68.bits-denotation", "8.2.1.c"};

using Kind = ast::Denotation::Kind;

// In "1E3" the bold word could be a dyadic-operator only in a text that declares priorities.
bool take_capital_e(Cursor& cursor) {
  if (cursor.in_prelude() || cursor.peek() != 'E' || !is_digit(cursor.taken().back())) return false;
  return (cursor.allows("capital-e-exponent") || !cursor.may_declare_priorities()) && cursor.advance(1);
}

// RR 8.1.2.1.g to j
bool exponent_part(Cursor& cursor, std::string& into) {
  bool const is_standard = cursor.take_letter('e') || cursor.take("\\") || cursor.take("⏨") || cursor.take("₁₀");
  if (!is_standard && !take_capital_e(cursor)) return false;
  if (cursor.next([&] { return cursor.take("+") || cursor.take("-"); })) into += cursor.taken().back();
  if (!cursor.next_digits(into)) return false;
  if (!is_standard) cursor.uses_extension("capital-e-exponent");
  return true;
}

// RR 8.2.1.c to k, from the "r" on. The digits are parted as the taggles of a tag are. The "r" belongs to the first
// taggle, so the digits of "16rdef" are no reserved word.
void radix_digits(Cursor& cursor, ast::Denotation& denotation) {
  std::string const radix = std::exchange(denotation.text, {});
  auto const take_digits = [&] {
    std::string_view const digits = cursor.rest().substr(0, taggles_at(cursor.rest(), cursor.regime()));
    denotation.text += in_small_letters(digits);
    return cursor.advance(digits.size());
  };
  take_digits();
  denotation.text.erase(0, 1);
  bool const is_one_word = radix == "16" && cursor.stropping() == Stropping::supper && cursor.allows("gnu-words");
  while ((!is_one_word || denotation.text.empty()) && cursor.next(take_digits)) {
  }
  std::string_view const feature = radix == "10" && cursor.allows("radix-ten") ? "radix-ten" : "any-radix";
  bool const is_other = !is_radix(radix) && cursor.allows(feature) && radix.size() <= 2 && std::stoi(radix) >= 2 &&
                        std::stoi(radix) <= 16;
  if (is_other) cursor.uses_extension(feature);
  if (!is_radix(radix) && !is_other)
    cursor.fail(bits_denotation, fmt::format("a radix is 2, 4, 8 or 16, not {}", radix));
  denotation.kind = Kind::bits;
  denotation.radix = std::stoi(radix);
  auto const digits = std::string_view("0123456789abcdef").substr(0, static_cast<std::size_t>(denotation.radix));
  if (denotation.text.empty() || denotation.text.find_first_not_of(digits) != std::string::npos)
    cursor.fail(bits_denotation, fmt::format("expected digits from 0 to {} after '{}r'", digits.back(), radix));
}

}  // namespace

// RR 8.1.1.1.a to c, 8.1.2.1.a to f and 8.2.1.c
bool read_numeral(Cursor& cursor, ast::Denotation& denotation) {
  bool const whole = cursor.next_digits(denotation.text);
  if (whole && cursor.next([&] { return cursor.peek_letter() == 'r' && !cursor.sees_bold_word(); })) {
    radix_digits(cursor, denotation);
    return true;
  }
  std::string fraction = ".";
  bool const point = cursor.next([&] { return cursor.take(".") && cursor.next_digits(fraction); });
  if (!whole && !point) return false;
  std::string exponent = "e";
  bool const floats = cursor.next([&] { return exponent_part(cursor, exponent); });
  denotation.kind = point || floats ? Kind::real : Kind::integral;
  if (point) denotation.text += fraction;
  if (floats) denotation.text += exponent;
  return true;
}

// RR 8.1.4.1.a to d and 8.3.1.a, b. A new line is a display feature (9.4.d), and so no string-item.
ast::Denotation read_string(Cursor& cursor) {
  ast::Denotation string{.kind = Kind::string};
  cursor.advance(1);
  SyntaxFault unclosed{unclosed_string, cursor.span()};
  bool const has_breaks = cursor.allows("string-breaks");
  while (!cursor.rest().empty() && !(has_breaks && cursor.peek() == '\n')) {
    if (cursor.take("\"") && cursor.peek() != '"') return string;
    if (has_breaks && cursor.peek() == '\'') {
      string.text += read_break(cursor);
      continue;
    }
    if (cursor.doubles_apostrophes && cursor.sees("''")) cursor.advance(1);
    bool const continues = cursor.sees("\\\n") && cursor.allows("string-continuation");
    if (cursor.peek() != '\n' && !continues) string.text += cursor.peek();
    cursor.advance(1);
  }
  unclosed.message = fmt::format("no quote {}ends the string that this one begins", has_breaks ? "on its line " : "");
  std::string_view const line = cursor.taken().substr(0, cursor.taken().find('\n'));
  if (std::size_t const curly = line.find("”"); curly != std::string_view::npos)
    unclosed.message += "; " + what_is_pasted(line.substr(curly));
  throw unclosed;
}

}  // namespace elab::algol68::syntax
