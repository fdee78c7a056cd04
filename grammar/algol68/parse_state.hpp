#pragma once

#include <string_view>

#include "grammar/algol68/lookahead.hpp"
#include "support/judgement.hpp"

namespace elab::algol68::syntax {

// What the rules share while one text is parsed.
class ParseState {
 public:
  // A prelude has no judgement.
  ParseState(Iterator first, Judgement* judgement) : first_(first), judgement_(judgement) {}

  [[nodiscard]] bool in_prelude() const { return judgement_ == nullptr; }
  [[noreturn]] void expected(Rule const& rule, std::string_view wanted, Iterator at) const;
  [[nodiscard]] bool allows(std::string_view feature) const {
    return !in_prelude() && judgement_->profile().has(feature);
  }
  void uses_extension(std::string_view feature, Iterator at) const;

  [[nodiscard]] int depth() const { return depth_; }
  void deepen(Iterator at);
  void return_to(int depth) { depth_ = depth; }

 private:
  Iterator first_;
  Judgement* judgement_;
  int depth_ = 0;
};

}  // namespace elab::algol68::syntax
