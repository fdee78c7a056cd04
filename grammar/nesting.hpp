// Holds a parser to the limit on nesting.
#pragma once

#include <cstddef>

#include "support/catalogue/allowance.hpp"

namespace elab {

// The part of a parser's state that knows how deep the construct lies that is being read.
class Nesting {
 public:
  // With no allowance, any depth will do.
  explicit Nesting(Allowance* allowance) : allowance_(allowance) {}

  [[nodiscard]] int depth() const { return depth_; }
  void deepen(auto const* token) {
    ++depth_;
    if (allowance_ != nullptr) allowance_->nest(static_cast<std::size_t>(depth_), token->span);
  }
  void return_to(int depth) { depth_ = depth; }

 private:
  Allowance* allowance_;
  int depth_ = 0;
};

}  // namespace elab
