// A format-text as it is first read, before its pictures are made.
#pragma once

#include <string>
#include <vector>

#include "grammar/algol68/ast.hpp"
#include "grammar/algol68/parse_state.hpp"

// Which frame an insertion belongs to, and which pattern frames make, shows only later in a picture. So a collection
// is first read as a row of items, which spares reading the clauses within it twice.
namespace elab::algol68::syntax {

inline constexpr Rule format_syntax{"a68.format-syntax", "10.3.4.1.1"};

struct WrittenCollection;

struct FormatItem {
  static constexpr char literal = '"';
  static constexpr char pack = '(';

  Box<ast::Unit> replicator;
  bool suppressed = false;
  char mark = pack;
  std::string text;                            // of a literal
  std::vector<WrittenCollection> collections;  // of a pack, or after "c" or "b"; the parts of a "%" pattern
  std::vector<ast::Unit> units;                // after "f", "g" or "h"
  Iterator first{};
  Span span;
};
struct WrittenCollection {
  std::vector<FormatItem> items;
  Span span;
};

// Throws SyntaxFault.
ast::FormatText make_format_text(std::vector<WrittenCollection>& collections, ParseState const& state);

}  // namespace elab::algol68::syntax
