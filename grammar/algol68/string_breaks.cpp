// Reads the breaks in ga68's strings.
#include "grammar/algol68/string_breaks.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <optional>
#include <utility>

#include "support/text/code_points.hpp"

namespace elab::algol68::syntax {
namespace {

constexpr Rule string_break{"a68.string-break", "8.3.1.b"};

void skip_blanks(Cursor& cursor) {
  while (cursor.take(" ") || cursor.take("\t")) {
  }
}

// "u" and four hexadecimal digits, or "U" and eight.
std::optional<char32_t> read_code(Cursor& cursor) {
  std::size_t const count = cursor.peek() == 'u' ? 4 : cursor.peek() == 'U' ? 8 : 0;
  std::string const digits(cursor.rest().substr(count == 0 ? 0 : 1, count));
  if (count == 0 || digits.size() != count || digits.find_first_not_of("0123456789abcdefABCDEF") != std::string::npos)
    return std::nullopt;
  cursor.advance(1 + count);
  return static_cast<char32_t>(std::stoul(digits, nullptr, 16));
}

// Stands for the characters of a break that is at fault.
std::string reported(Cursor const& cursor, std::string message) {
  cursor.judgement().illegal(string_break, cursor.span(), std::move(message));
  return "?";
}

std::string read_codes(Cursor& cursor) {
  std::string characters;
  do {
    skip_blanks(cursor);
    auto const code = read_code(cursor);
    if (!code) return reported(cursor, "expected 'u' and four hexadecimal digits, or 'U' and eight, in this break");
    if (!is_code_point(*code))
      return reported(cursor, fmt::format("Unicode has no character {:X}", static_cast<unsigned>(*code)));
    characters += utf8_of(*code);
    skip_blanks(cursor);
  } while (cursor.take(","));
  return cursor.take(")") ? characters : reported(cursor, "expected ',' or ')' in this break");
}

}  // namespace

std::string read_break(Cursor& cursor) {
  constexpr std::string_view letters = "'ntrf";
  constexpr std::string_view meanings = "'\n\t\r\f";
  cursor.advance(1);
  if (cursor.take("(")) return read_codes(cursor);
  std::size_t const letter = letters.find(cursor.peek());
  if (letter == std::string_view::npos)
    return reported(cursor, "an apostrophe in a string begins a break: '', 'n, 't, 'r, 'f or '(u0041)");
  cursor.advance(1);
  return {meanings[letter]};
}

}  // namespace elab::algol68::syntax
