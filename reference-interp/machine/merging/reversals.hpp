// The points at which a search has a choice, and the conflicts that make it come back to one.
#pragma once

#include <bitset>
#include <cstdint>
#include <memory>
#include <vector>

#include "reference-interp/machine/chooser.hpp"
#include "reference-interp/machine/merging/search.hpp"

namespace elab::machine {

// A moment at which each active branch has come to a contested action. Branches are given by their numbers, which are
// the same in all runs that make the same choices up to here.
struct Point {
  std::vector<std::uint64_t> possible;
  std::vector<std::uint64_t> asleep;  // to take one of these first would give nothing new
  std::vector<std::uint64_t> wanted;
  std::vector<std::uint64_t> taken;  // the last is that of the present run

  void want(std::uint64_t number);
};

bool holds(std::vector<std::uint64_t> const& numbers, std::uint64_t number);

// A contested action that a branch has come to.
struct Move {
  struct Use {
    std::uint64_t block;
    std::uint32_t cell;
    bool is_written;
  };

  Branch const* branch = nullptr;  // not to be followed once the move is made
  std::uint64_t number = 0;
  std::vector<Use> uses;
  bool conflicts_with_all = false;
  bool is_barred = false;  // it uses a semaphore whose level is less than 1
  bool waits = false;      // a DOWN that is not made while it is barred
  bool halts = false;      // any other that is barred

  [[nodiscard]] bool is_possible() const { return !(waits && is_barred); }
};

bool conflict(Move const& a, Move const& b);

// The moves made so far in an outermost collateral action, and which of them must come before which.
class Reversals {
 public:
  explicit Reversals(std::vector<Point>& points) : points_(points), past_(1, std::make_shared<Set>()) {}

  void initiated(Collateral const& collateral);
  void ended(Collateral const& collateral);

  // For each move that `next` conflicts with and could have come before, has that move's point want a branch that
  // leads to this.
  void reverse_conflicts_of(Move const& next);
  void add(Move const& next, std::size_t point);
  [[nodiscard]] bool is_empty() const { return made_.empty(); }
  [[nodiscard]] bool is_full() const { return made_.size() == most_contested_actions; }

 private:
  using Set = std::bitset<most_contested_actions>;  // of places in `made_`
  struct Made {
    Move move;
    std::size_t point;
    std::shared_ptr<Set const> past;  // itself, and all that must come before it
  };

  [[nodiscard]] Set conflicting_with(Move const& next) const;
  [[nodiscard]] Set past_of(Move const& next, Set const& conflicting) const;
  void reverse(std::size_t earlier, Move const& next, Set const& conflicting);

  std::vector<Point>& points_;
  std::vector<Made> made_;
  std::vector<std::shared_ptr<Set const>> past_;  // of each branch, by its slot
};

}  // namespace elab::machine
