// ALGOL N E.4: when the loops go round.
#pragma once

#include <cstdint>

#include "reference-interp/algoln/elaboration.hpp"

namespace elab::algoln {

// while bits do T
class WhileLoop {
 public:
  WhileLoop(Expression const& call, Environ* e, Elaboration& m) : call_(call), e_(e), m_(m) {}
  bool begins_round();

 private:
  Expression const& call_;
  Environ* e_;
  Elaboration& m_;
};

// for real from real step real until real do T, with or without its step
class ForLoop {
 public:
  // Elaborates the operands before the last, once.
  ForLoop(Expression const& call, Environ* e, Elaboration& m);
  // Stores the next value in the counter, unless that would pass the limit.
  bool begins_round();

 private:
  Expression const& call_;
  Elaboration& m_;
  Value counter_;
  double start_;
  double step_;
  double limit_;
  std::uint64_t round_ = 0;
};

}  // namespace elab::algoln
