// The symbols of Elan-1, as the parser is given them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "support/text/span.hpp"

namespace elab::elan {

// clang-format off
enum class Symbol : std::uint8_t {
  name, bold_name, operator_sign, number, real_denotation, bool_denotation, text_denotation,
  semicolon, comma, colon, initial, becomes, period,
  dot,  // the period of a selection
  open, close, sub, bus,
  proc, endproc, op, endop, type, let, concrete_type, row, structure, constant, variable,
  bold_if, then, elif, bold_else, fi, select, of, bold_case, otherwise, endselect,
  bold_for, from, upto, downto, bold_while, rep, until, endrep, leave, with, concr,
  packet, defines, endpacket, uses, uses_library, nil, external,
  faulty,  // what the lexer has already reported
  end_of_text,
};
// clang-format on

struct Token {
  Symbol symbol = Symbol::end_of_text;
  std::string text;      // a name without its spaces, or the characters that a text denotes
  std::string spelling;  // in strict form
  Span span;
  // Distances in tokens; zero if there is no such token.
  std::uint32_t to_closer = 0;
  std::uint32_t to_opener = 0;  // back to the innermost bracket that is open here
  bool is_stray = false;        // a closer, or a word such as ELSE, that no open bracket accounts for
};

// The last is end_of_text.
using Tokens = std::vector<Token>;
using Iterator = Token const*;

template <class... Symbols>
bool is(Token const& token, Symbols... symbols) {
  return ((token.symbol == symbols) || ...);
}

struct Comment {
  Span span;
  bool begins_line = false;
};

}  // namespace elab::elan
