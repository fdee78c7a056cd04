// The state of ALGOL N's parser, and its faults of syntax.
#pragma once

#include <string_view>

#include "grammar/algoln/token.hpp"
#include "grammar/nesting.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algoln::syntax {

inline constexpr Rule expression_syntax{"algoln.expression-syntax", "2.3"};
inline constexpr Rule block_syntax{"algoln.block-syntax", "2.2.1"};

// Thrown once a fault has been reported.
struct SyntaxFault {
  Iterator at;
};

bool begins_primary(Iterator at);

// What the rules share while one text is parsed.
class ParseState : public Nesting {
 public:
  ParseState(Iterator first, Judgement& judgement)
      : Nesting(&judgement.allowance()), first_(first), judgement_(judgement) {}

  [[noreturn]] void expected(Rule const& rule, std::string_view wanted, Iterator at);
  // Gives the ";" or "end" that ends the phrase in which a fault lies.
  Iterator end_of_phrase(SyntaxFault const& fault, Iterator first);
  [[nodiscard]] bool found_fault() const { return found_fault_; }

 private:
  Iterator first_;
  Judgement& judgement_;
  Iterator resumed_at_ = nullptr;
  bool found_fault_ = false;
};

}  // namespace elab::algoln::syntax
