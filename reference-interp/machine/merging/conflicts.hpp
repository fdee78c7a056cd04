// Finds the actions of one run whose order may matter.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "reference-interp/machine/chooser.hpp"
#include "reference-interp/machine/merging/clock.hpp"
#include "reference-interp/machine/merging/places.hpp"

namespace elab::machine {

// Where in the program actions of one kind are carried out.
struct Site {
  Span at;
  Action::Kind kind = Action::Kind::transput;
  bool is_in_transput = false;  // a dereferencing or assignment by the transput routine that is called there

  [[nodiscard]] bool is_on_semaphore() const { return kind == Action::Kind::down || kind == Action::Kind::up; }
  [[nodiscard]] auto key() const { return std::tuple(at.begin, at.end, kind, is_in_transput); }
  bool operator<(Site const& other) const { return key() < other.key(); }
};

struct Conflict {
  Site earlier;
  Site later;
  bool is_synchronized = false;  // a semaphore kept them apart
};

// Finds actions that are collateral with each other and conflict, in any order of elaboration, and in a time and space
// for each action that do not grow with the length of the run.
//
// When a collateral action ends, what its branches did counts as their parent's. An earlier action is then collateral
// with the present one just if it counts for a branch that the present one is not descended from.
class Conflicts {
 public:
  // Of all conflicts on one place that involve a site which is not `known`, at least one is reported.
  Conflicts(std::set<Site> const& known, std::function<void(Conflict const&)> report);

  void initiated(Collateral const& collateral);
  void ended(Collateral const& collateral);
  void carrying_out(Branch const& branch, Action const& action);

  // Whether a branch was terminated before it was completed, so that what else it might do was never seen.
  [[nodiscard]] bool missed_actions() const { return missed_actions_; }
  [[nodiscard]] std::size_t bytes_held() const;
  // A number that no other block of this run has.
  std::uint64_t number_of(Block* block) { return history_of(block).number; }

 private:
  // All the branches whose actions count for `branch`, or for those of `merged_into`. With neither, the program.
  struct Doer {
    Branch const* branch = nullptr;
    std::shared_ptr<Doer> merged_into;
  };
  struct Use {
    std::shared_ptr<Doer> doer;
    Site site;
    bool is_written = false;
    bool is_known = false;
    std::uint64_t process = 0;
    std::uint64_t time = 0;
  };
  using Uses = std::vector<Use>;
  struct History {
    std::uint64_t number = 0;
    Uses of_all;
    Uses of_any;
    std::vector<Uses> of_cells;
  };
  struct Effect {
    std::int64_t scope;  // of what was written; the files are older than all
    Site site;
  };
  struct Doings {
    std::shared_ptr<Doer> doer;
    std::optional<Effect> oldest_effect;  // at a site that is not known
    Clock clock;                          // of a process
  };

  Doings& doings_of(Branch const& branch);
  History& history_of(Block* block);
  void join_clocks(Collateral const& parallel);
  void follow(Branch const& branch);
  [[nodiscard]] bool is_on_path(Branch const* branch) const;
  void use_place(Place place, Use const& use);
  void check(Uses& uses, Use const& use);
  void add(Uses& uses, Use const& use);
  void synchronize(Branch const& branch, Action const& action);
  void terminate(Branch const& branch, Action const& termination);

  std::set<Site> const& known_;
  std::function<void(Conflict const&)> report_;
  std::vector<Doings> doings_;  // by slot
  std::unordered_map<Block const*, History> histories_;
  std::unordered_map<std::uint64_t, Clock> semaphores_;
  std::vector<std::uint64_t> path_;  // the numbers of the present branch and those above it, by depth
  Branch const* present_ = nullptr;
  std::vector<Place> places_;
  std::size_t bytes_of_uses_ = 0;
  std::uint64_t blocks_met_ = 0;
  std::uint64_t time_ = 0;
  bool missed_actions_ = false;
};

// Takes the order of another chooser, and finds conflicts on the way.
class FindingConflicts final : public Chooser {
 public:
  FindingConflicts(Chooser& order, std::function<void(Conflict const&)> report)
      : order_(order), conflicts_(none_, std::move(report)) {}

  std::size_t choose(Merging const& merging) override { return order_.choose(merging); }
  std::size_t pick(std::size_t count) override {
    has_picked_ = true;
    return order_.pick(count);
  }
  void initiated(Collateral const& collateral) override { conflicts_.initiated(collateral); }
  void ended(Collateral const& collateral) override { conflicts_.ended(collateral); }
  void carrying_out(Branch const& branch, Action const& action) override { conflicts_.carrying_out(branch, action); }
  [[nodiscard]] std::size_t bytes_held() const override { return conflicts_.bytes_held(); }
  [[nodiscard]] bool missed_actions() const { return conflicts_.missed_actions(); }
  [[nodiscard]] bool has_picked() const { return has_picked_; }

 private:
  Chooser& order_;
  std::set<Site> none_;
  Conflicts conflicts_;
  bool has_picked_ = false;
};

}  // namespace elab::machine
