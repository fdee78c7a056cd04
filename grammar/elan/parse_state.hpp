// The state of Elan's parser, and its faults of syntax.
#pragma once

#include <set>
#include <string_view>

#include "grammar/elan/ast.hpp"
#include "grammar/elan/lookahead.hpp"
#include "grammar/nesting.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::elan::syntax {

// Thrown, once it has been reported, to the nearest rule that can go on.
struct SyntaxFault {
  Iterator at;
};

// What the rules share while one text is parsed.
class ParseState : public Nesting {
 public:
  ParseState(Iterator first, Judgement& judgement)
      : Nesting(&judgement.allowance()), first_(first), judgement_(judgement) {}

  [[noreturn]] void expected(Rule const& rule, std::string_view wanted, Iterator at);
  [[nodiscard]] bool has_failed() const { return has_failed_; }

  void uses_extension(std::string_view feature, Span span) const { judgement_.uses_extension(feature, span); }
  void uses_extension(std::string_view feature, Iterator at) const { uses_extension(feature, at->span); }
  // Either extension allows the phrase. A finding names the wide one, unless the profile has just the narrow one.
  void uses_either(std::string_view narrow, std::string_view wide, Span span) const {
    uses_extension(judgement_.profile().has(narrow) && !judgement_.profile().has(wide) ? narrow : wide, span);
  }

 private:
  Iterator first_;
  Judgement& judgement_;
  std::set<Iterator> reported_;
  bool has_failed_ = false;
};

// Where parsing goes on after a fault in the phrase that begins at `first`.
Iterator after_faulty_phrase(Iterator first, SyntaxFault fault);

// The rules for whole texts, in programs.cpp. They throw SyntaxFault if they cannot go on.
ast::Program read_program(Iterator first, Iterator last, bool is_relaxed, ParseState& state);
ast::BottomUpPart read_library(Iterator first, Iterator last, ParseState& state);

}  // namespace elab::elan::syntax
