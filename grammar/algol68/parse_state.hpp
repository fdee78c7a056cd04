// The state of the parser, through which its rules report faults and uses of extensions.
#pragma once

#include <string_view>

#include "grammar/algol68/lookahead.hpp"
#include "grammar/nesting.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68::syntax {

// What the rules share while one text is parsed.
class ParseState : public Nesting {
 public:
  // A prelude has no judgement.
  ParseState(Iterator first, Judgement* judgement)
      : Nesting(judgement != nullptr ? &judgement->allowance() : nullptr), first_(first), judgement_(judgement) {}

  [[nodiscard]] bool in_prelude() const { return judgement_ == nullptr; }
  [[noreturn]] void expected(Rule const& rule, std::string_view wanted, Iterator at) const;
  [[nodiscard]] bool allows(std::string_view feature) const {
    return !in_prelude() && judgement_->profile().has(feature);
  }
  // Throws unless a phrase may end before the token.
  void expect_end_of_phrase(Rule const& rule, Iterator at) const;
  void uses_extension(std::string_view feature, Iterator at) const;

  // Notes a fault in the phrase that begins at `phrase`, and gives the token from which to go on: the ";" or the like
  // that ends it. Throws the fault again if no more are wanted.
  Iterator recover(SyntaxFault const& fault, Iterator phrase);
  // Notes a fault, unless it only comes of where parsing went on after the last.
  void note(SyntaxFault const& fault);
  [[nodiscard]] std::vector<SyntaxFault> const& faults() const { return faults_; }

 private:
  // The innermost bracket that is open at the token, or null.
  [[nodiscard]] Iterator opener_around(Iterator at) const;

  Iterator first_;
  Judgement* judgement_;
  std::vector<SyntaxFault> faults_;
  Span resumed_at_;
};

}  // namespace elab::algol68::syntax
