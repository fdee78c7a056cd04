// Makes one run for each order of the actions that conflict.
//
// Two reductions make the search short. Only actions at sites that were seen to conflict are "contested", and all
// others are carried out as soon as they can be; a conflict at a new site starts the search again. Among the contested
// actions, it is dynamic partial-order reduction with source sets and sleep sets. Where the definition permits
// several answers, each is tried.
#include "reference-interp/machine/merging/search.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "reference-interp/machine/merging/conflicts.hpp"
#include "reference-interp/machine/merging/reversals.hpp"
#include "reference-interp/machine/names.hpp"

namespace elab::machine {
namespace {

// An action with more places than this is taken to conflict with all, which is quicker to tell.
constexpr std::size_t most_places_compared = 64;

void add_sites(std::set<Site>& sites, Conflict const& conflict) {
  for (Site const& site : {conflict.earlier, conflict.later}) {
    if (site.kind >= Action::Kind::jump) continue;
    sites.insert(site);
    sites.insert({site.at, site.kind});
  }
}

bool is_descended_from(Branch const* branch, Collateral const* collateral) {
  while (branch->depth > collateral->first->depth) branch = branch->collateral->parent;
  return branch->collateral == collateral;
}

// If all above it is parallel, a DOWN that halts has the effect of one that is not yet carried out.
bool only_waits(Branch const* branch) {
  for (; branch->collateral != nullptr; branch = branch->collateral->parent)
    if (!branch->collateral->is_parallel) return false;
  return true;
}

// One run. It makes the choices that `points` hold, and then adds a point for each further one.
class Attempt final : public Chooser {
 public:
  Attempt(std::set<Site> const& contested, std::set<Site>& found, std::vector<Point>& points)
      : contested_(contested),
        conflicts_(contested, [&found](Conflict const& conflict) { add_sites(found, conflict); }),
        points_(points),
        reversals_(points) {}

  std::size_t choose(Merging const& merging) override {
    std::size_t const place = has_choices_ ? next_of(merging.active) : 0;
    schedule_.add_choice(place);
    return place;
  }
  std::size_t pick(std::size_t count) override {
    std::size_t const answer = has_choices_ ? answer_among(count) : 0;
    schedule_.add_choice(answer);
    return answer;
  }
  void initiated(Collateral const& collateral) override {
    conflicts_.initiated(collateral);
    reversals_.initiated(collateral);
  }
  void ended(Collateral const& collateral) override {
    conflicts_.ended(collateral);
    reversals_.ended(collateral);
    if (collateral.parent->collateral == nullptr) has_halted_ = false;
  }
  void carrying_out(Branch const& branch, Action const& action) override { conflicts_.carrying_out(branch, action); }

  [[nodiscard]] std::size_t bytes_held() const override { return conflicts_.bytes_held() + bytes_of_points_; }

  [[nodiscard]] Schedule const& schedule() const { return schedule_; }
  [[nodiscard]] Shortfall shortfall() const { return shortfall_; }
  [[nodiscard]] std::size_t points_passed() const { return passed_; }

 private:
  // Even with nothing to conflict with, a DOWN can halt the rest of its process.
  [[nodiscard]] bool is_at_contested_action(Branch const* branch) const {
    Action const* const next = branch->next;
    return next != nullptr &&
           (next->terminates() || next->kind == Action::Kind::down || contested_.contains({next->at, next->kind}));
  }

  std::size_t next_of(std::deque<Branch*> const& active) {
    for (std::size_t place = 0; place < active.size(); ++place)
      if (!is_at_contested_action(active[place])) return place;
    // So that a deep recursion that is terminated does not fill the record.
    if (active.size() == 1 && active[0]->next->terminates() && reversals_.is_empty()) return 0;
    if (reversals_.is_full()) return stop_choosing(Shortfall::actions);
    std::vector<Move> moves;
    for (Branch const* branch : active) moves.push_back(move_of(*branch));
    return choose_among(moves);
  }

  // An answer concerns only the running branch, so it is a point that conflicts with nothing and wants every answer.
  std::size_t answer_among(std::size_t count) {
    if (++answers_ > most_contested_actions) return stop_choosing(Shortfall::answers);
    if (passed_ == points_.size()) {
      Point& point = points_.emplace_back(Point{.wanted = std::vector<std::uint64_t>(count), .taken = {0}});
      std::iota(point.wanted.begin(), point.wanted.end(), 0U);
    }
    std::uint64_t const answer = points_[passed_++].taken.back();
    return answer < count ? answer : stop_choosing(Shortfall::unrepeatable);
  }

  std::size_t stop_choosing(Shortfall shortfall) {
    shortfall_ = shortfall;
    has_choices_ = false;
    return 0;
  }

  Move move_of(Branch const& branch) {
    Action const& action = *branch.next;
    Move move{.branch = &branch, .number = branch.number};
    find_places(action, places_);
    move.conflicts_with_all =
        has_halted_ || places_.size() > most_places_compared || contested_.contains({action.at, action.kind, true});
    if (!move.conflicts_with_all)
      for (Place const place : places_)
        move.uses.push_back({conflicts_.number_of(place.block), place.cell, place.is_written});
    if (action.kind == Action::Kind::down || action.kind == Action::Kind::up)
      move.is_barred = cell_of(action.name).integer() < 1;
    move.waits = action.kind == Action::Kind::down && only_waits(&branch);
    move.halts = action.kind == Action::Kind::down && move.is_barred && !move.waits;
    move.conflicts_with_all = move.conflicts_with_all || move.halts;
    return move;
  }

  static bool terminates(Move const& move, Move const& other) {
    return move.branch->next->terminates() && is_descended_from(other.branch, move.branch->collateral);
  }

  std::size_t choose_among(std::vector<Move> const& moves) {
    // What the choices that are made again can be reversed into is known already.
    bool const is_new = passed_ + 1 >= points_.size();
    if (passed_ == points_.size()) {
      for (Move const& move : moves)
        if (!move.is_possible()) reversals_.reverse_conflicts_of(move);
      if (std::ranges::none_of(moves, &Move::is_possible)) return stop_choosing(Shortfall::none);  // a deadlock
      add_point(moves);
    }
    Point& point = points_[passed_];
    auto const chosen = std::ranges::find(moves, point.taken.back(), &Move::number);
    if (chosen == moves.end()) return stop_choosing(Shortfall::unrepeatable);
    if (is_new) {
      reversals_.reverse_conflicts_of(*chosen);
      want_those_cut_off(point, *chosen, moves);
    }
    // Each move that is possible may come to be wanted too.
    bytes_of_points_ += (2 * point.possible.capacity() + point.asleep.capacity()) * sizeof(std::uint64_t);
    asleep_.clear();
    for (Move const& move : moves) {
      bool const is_covered = holds(point.asleep, move.number) || holds(point.taken, move.number);
      if (is_covered && &move != &*chosen && !conflict(move, *chosen) && !terminates(move, *chosen) &&
          !terminates(*chosen, move))
        asleep_.push_back(move.number);
    }
    has_halted_ = has_halted_ || chosen->halts;
    reversals_.add(*chosen, passed_++);
    return static_cast<std::size_t>(chosen - moves.begin());
  }

  void add_point(std::vector<Move> const& moves) {
    Point point{.asleep = asleep_};
    for (Move const& move : moves)
      if (move.is_possible()) point.possible.push_back(move.number);
    auto const awake = std::ranges::find_if(point.possible, [&](auto number) { return !holds(asleep_, number); });
    if (awake == point.possible.end()) throw Redundant{};
    point.taken = point.wanted = {*awake};
    points_.push_back(std::move(point));
  }

  // A move that is terminated or halted is never made, so no conflict would show that it could have come first.
  // If it cannot be taken now, or gives nothing new, any other move may be the one that changes that.
  void want_those_cut_off(Point& point, Move const& chosen, std::vector<Move> const& moves) const {
    bool wants_all = chosen.halts || has_halted_;
    for (Move const& move : moves) {
      if (&move == &chosen || !terminates(chosen, move)) continue;
      wants_all =
          wants_all || !move.is_possible() || holds(point.asleep, move.number) || holds(point.taken, move.number);
      point.want(move.number);
    }
    if (wants_all) point.wanted = point.possible;
  }

  std::set<Site> const& contested_;
  Conflicts conflicts_;
  std::vector<Point>& points_;
  Reversals reversals_;
  Schedule schedule_;
  std::vector<std::uint64_t> asleep_;
  std::vector<Place> places_;
  std::size_t passed_ = 0;
  std::size_t bytes_of_points_ = 0;  // of those
  std::size_t answers_ = 0;
  bool has_choices_ = true;
  bool has_halted_ = false;  // whether there is a deadlock now depends on the order of all that follows
  Shortfall shortfall_ = Shortfall::none;
};

// Makes the last point that has a choice left take it. False if there is none.
bool backtrack(std::vector<Point>& points) {
  for (; !points.empty(); points.pop_back()) {
    Point& point = points.back();
    for (std::uint64_t const number : point.wanted) {
      if (holds(point.taken, number) || holds(point.asleep, number)) continue;
      point.taken.push_back(number);
      return true;
    }
  }
  return false;
}

// False if that run is the only one needed.
bool run_from_left_to_right(Run const& run, std::set<Site>& found) {
  LeftToRight order;
  FindingConflicts finding(order, [&](Conflict const& conflict) { add_sites(found, conflict); });
  run(finding, Schedule());
  return !found.empty() || finding.missed_actions() || finding.has_picked();
}

}  // namespace

Shortfall search_mergings(Run const& run, std::function<bool()> const& may_go_on) {
  std::set<Site> found;
  if (!run_from_left_to_right(run, found)) return Shortfall::none;
  std::set<Site> contested = found;
  std::vector<Point> points;
  Shortfall shortfall = Shortfall::none;
  while (may_go_on()) {
    Attempt attempt(contested, found, points);
    try {
      run(attempt, attempt.schedule());
    } catch (Redundant const&) {
      // Its conflicts count all the same.
    }
    if (found.size() != contested.size()) {
      contested = found;
      points.clear();
      continue;
    }
    if (attempt.points_passed() < points.size()) shortfall = Shortfall::unrepeatable;
    if (attempt.shortfall() != Shortfall::none) shortfall = attempt.shortfall();
    if (!backtrack(points)) return shortfall;
  }
  return Shortfall::stopped;
}

}  // namespace elab::machine
