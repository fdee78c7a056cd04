// Works out which moves must come before which, and so which other orders a search has still to try.
#include "reference-interp/machine/merging/reversals.hpp"

#include <algorithm>

#include "reference-interp/machine/merging/places.hpp"

namespace elab::machine {

bool holds(std::vector<std::uint64_t> const& numbers, std::uint64_t number) {
  return std::ranges::find(numbers, number) != numbers.end();
}

void Point::want(std::uint64_t number) {
  if (holds(possible, number) && !holds(wanted, number)) wanted.push_back(number);
}

bool conflict(Move const& a, Move const& b) {
  if (a.conflicts_with_all || b.conflicts_with_all) return true;
  for (Move::Use const& x : a.uses)
    for (Move::Use const& y : b.uses)
      if (x.block == y.block && (x.is_written || y.is_written) &&
          (x.cell == y.cell || x.cell == Place::all_cells || y.cell == Place::all_cells))
        return true;
  return false;
}

void Reversals::initiated(Collateral const& collateral) {
  for (Branch const* branch = collateral.first; branch != nullptr; branch = branch->sibling) {
    if (branch->slot >= past_.size()) past_.resize(branch->slot + 1);
    past_[branch->slot] = past_[collateral.parent->slot];
  }
}

void Reversals::ended(Collateral const& collateral) {
  if (collateral.parent->collateral == nullptr) return made_.clear();
  std::shared_ptr<Set const>& past = past_[collateral.parent->slot];
  Set const* const at_initiation = past.get();
  for (Branch const* branch = collateral.first; branch != nullptr; branch = branch->sibling) {
    std::shared_ptr<Set const> const& more = past_[branch->slot];
    if (more.get() != at_initiation) past = std::make_shared<Set>(*past | *more);
  }
}

// A termination conflicts with all that was done in its collateral action.
Reversals::Set Reversals::conflicting_with(Move const& next) const {
  Set conflicting;
  for (std::size_t i = 0; i < made_.size(); ++i) conflicting[i] = conflict(made_[i].move, next);
  if (next.branch->next->terminates())
    for_each_descendent(*next.branch->collateral, [&](Branch const& branch) { conflicting |= *past_[branch.slot]; });
  return conflicting;
}

Reversals::Set Reversals::past_of(Move const& next, Set const& conflicting) const {
  Set past = *past_[next.branch->slot];
  for (std::size_t i = made_.size(); i-- > 0;)
    if (conflicting[i] && !past[i]) past |= *made_[i].past;
  return past;
}

void Reversals::add(Move const& next, std::size_t point) {
  auto const past = std::make_shared<Set>(past_of(next, conflicting_with(next)).set(made_.size()));
  past_[next.branch->slot] = past;
  made_.push_back({next, point, past});
}

// A conflict that lies behind another is reversed in a later run, unless that other might keep a DOWN waiting.
void Reversals::reverse_conflicts_of(Move const& next) {
  Set const conflicting = conflicting_with(next);
  Set behind = *past_[next.branch->slot];
  for (std::size_t i = made_.size(); i-- > 0;) {
    Move const& earlier = made_[i].move;
    if (!conflicting[i] || behind[i]) continue;
    bool const is_uncertain = next.waits && (earlier.conflicts_with_all || next.conflicts_with_all);
    if (next.waits && earlier.is_barred && !is_uncertain) continue;
    reverse(i, next, conflicting);
    if (!is_uncertain) behind |= *made_[i].past;
  }
}

// The later moves that do not depend on the earlier one could be made in its place, and then `next`. Any of these that
// depends on none of the others can lead there.
void Reversals::reverse(std::size_t earlier, Move const& next, Set const& conflicting) {
  Set instead;
  std::vector<std::uint64_t> leaders;
  for (std::size_t i = earlier + 1; i < made_.size(); ++i) {
    Set const& past = *made_[i].past;
    if (past[earlier]) continue;
    if ((past & instead).none()) leaders.push_back(made_[i].move.number);
    instead.set(i);
  }
  if (((*past_[next.branch->slot] | conflicting) & instead).none()) leaders.push_back(next.number);
  Point& point = points_[made_[earlier].point];
  auto const is_covered = [&](std::uint64_t number) {
    return holds(point.wanted, number) || holds(point.asleep, number);
  };
  if (std::ranges::none_of(leaders, is_covered)) point.want(leaders.front());
}

}  // namespace elab::machine
