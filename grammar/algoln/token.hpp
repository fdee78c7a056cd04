// The syllables of ALGOL N, as the parser is given them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "support/text/span.hpp"

namespace elab::algoln {

// ALGOL N 2.1: the kinds of syllable. All from `mark` on are delimiters.
enum class Symbol : std::uint8_t {
  end_of_text,
  faulty,  // no syllable; the lexer has reported it
  identifier,
  number,
  bits,
  string,
  code_body,
  mark,
  open,
  close,
  sub,
  bus,
  comma,
  colon,
  semicolon,
  // The keywords.
  after,
  all,
  array,
  be,
  before,
  begin,
  bits_word,
  by,
  code,
  dummy,
  effect,
  end,
  exact,
  go,
  left,
  let,
  operate,
  precision,
  procedure,
  real,
  reference,
  represent,
  right,
  string_word,
  structure,
  to,
  varying,
};

struct Token {
  Symbol symbol = Symbol::end_of_text;
  Span span;
  std::string_view written;
  // A mark in its one spelling, the characters of a string, the digits of bits, or the name in a code body.
  std::string text;
  // The innermost "(", "[" or "begin" that is open here. Of a closer, that is its own.
  Token const* opener = nullptr;
  bool is_unclosed = false;
  bool has_donor = false;  // of a "procedure"
};

using Tokens = std::vector<Token>;  // the last is end_of_text
using Iterator = Token const*;

template <class... Symbols>
bool is(Token const& token, Symbols... symbols) {
  return ((token.symbol == symbols) || ...);
}

}  // namespace elab::algoln
