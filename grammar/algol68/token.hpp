// The tokens that the lexer hands to the parser, and the symbols that they stand for.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/algol68/ast.hpp"
#include "support/findings/finding.hpp"

namespace elab::algol68::syntax {

// RR 9.4.1
// clang-format off
enum class Symbol : std::uint8_t {
  end_of_text, tag, denotation, pseudo_comment,
  bold_word,  // until it is classed as one of the next three
  mode_indication, standard, bold_operator,
  monad, nomad,  // operator symbols, by their first mark
  becomes, reference_to, local, heap, structure, flexible, procedure, union_of, op, priority, mode,
  begin, end, open, close, sub, bus, and_also, go_on, completion, colon, parallel,
  bold_if, then, else_if, bold_else, fi, bold_case, in, ouse, out, esac, bar, bar_colon,
  at, is_same, is_not, nil, of, go_to, skip,
  loop_for, from, by, to, loop_while, loop_do, od,
  open_formatter, close_formatter, format_mark,
  downto, until, and_then, or_else, assertion,  // extensions
  bold_module, module_indication, def, postlude, fed, bold_access, pub, bold_nest, egg,
};
// clang-format on

struct Token {
  Symbol symbol = Symbol::end_of_text;
  std::string text;
  Span span;
  ast::Denotation denotation;

  // Found when brackets are matched.
  int to_closer = 0;         // for an opener, the distance to its closer in tokens
  bool has_bar = false;      // this "(" starts a choice-clause
  bool comma_first = false;  // in the part that this token begins, a "," comes before any ";"
};

// A text's tokens end with an end_of_text, so the token after any other can be looked at.
using Tokens = std::vector<Token>;

// Reading stops after so many faults of syntax.
inline constexpr std::size_t most_syntax_faults = 50;

struct SyntaxFault {
  Rule rule;
  Span span;
  std::string message;
  std::vector<Note> notes;
};

template <class... Symbols>
bool is(Token const& token, Symbols... symbols) {
  return ((token.symbol == symbols) || ...);
}

inline bool is_opener(Token const& token) {
  using enum Symbol;
  return is(token, open, sub, begin, bold_if, bold_case, loop_do, open_formatter, def);
}

inline bool is_closer(Token const& token) {
  using enum Symbol;
  return is(token, close, bus, end, fi, esac, od, close_formatter, fed);
}

// RR 9.1.1.b to d: a symbol between two parts of a choice-clause, or of a module text.
inline bool is_middler(Token const& token) {
  using enum Symbol;
  return is(token, then, else_if, bold_else, in, ouse, out, bar, bar_colon, postlude);
}

inline bool is_defined_as(Token const& token) { return token.symbol == Symbol::nomad && token.text == "="; }
inline bool is_string(Token const& token) { return token.denotation.kind == ast::Denotation::Kind::string; }

// The token as a message names it.
inline std::string describe(Token const& token) {
  if (is(token, Symbol::end_of_text)) return "the end of the text";
  if (is_string(token)) return "a string";
  return is(token, Symbol::denotation) ? "a denotation" : "'" + token.text + "'";
}

}  // namespace elab::algol68::syntax
