// Keeps, for each place, the uses of it that a later action could still be collateral with.
#include "reference-interp/machine/merging/conflicts.hpp"

#include <algorithm>
#include <utility>

#include "reference-interp/machine/names.hpp"

namespace elab::machine {
namespace {

constexpr std::int64_t scope_of_files = -1;
// About so much memory goes with an entry of a table, with a use and its doer, and with a clock.
constexpr std::size_t bytes_of_entry = 32;
constexpr std::size_t bytes_of_use = 112;
constexpr std::size_t bytes_of_clock = 1024;

template <class Doer>
Branch const* branch_of(std::shared_ptr<Doer>& doer) {
  while (doer->merged_into) {
    if (doer->merged_into->merged_into) doer->merged_into = doer->merged_into->merged_into;
    doer = doer->merged_into;
  }
  return doer->branch;
}

template <class Effect>
void keep_older(std::optional<Effect>& oldest, Effect const& effect) {
  if (!oldest || effect.scope < oldest->scope) oldest = effect;
}

}  // namespace

Conflicts::Conflicts(std::set<Site> const& known, std::function<void(Conflict const&)> report)
    : known_(known), report_(std::move(report)), doings_(1) {}

Conflicts::Doings& Conflicts::doings_of(Branch const& branch) { return doings_[branch.slot]; }

Conflicts::History& Conflicts::history_of(Block* block) {
  History& history = histories_[block];
  if (block != nullptr && block->is_first_met_by(Block::conflicts)) {
    history.number = ++blocks_met_;
    history.of_all.clear();
    history.of_any.clear();
    for (Uses const& uses : history.of_cells) bytes_of_uses_ -= uses.capacity() * bytes_of_use;
    history.of_cells.clear();
  }
  return history;
}

std::size_t Conflicts::bytes_held() const {
  return bytes_of_uses_ + histories_.size() * (sizeof(History) + bytes_of_entry) + semaphores_.size() * bytes_of_clock +
         doings_.capacity() * sizeof(Doings);
}

void Conflicts::initiated(Collateral const& collateral) {
  Branch const& process = *collateral.parent->process;
  for (Branch const* branch = collateral.first; branch != nullptr; branch = branch->sibling) {
    if (branch->slot >= doings_.size()) doings_.resize(branch->slot + 1);
    if (!collateral.is_parallel) continue;
    Clock& clock = doings_of(*branch).clock = doings_of(process).clock;
    if (collateral.parent == &process) clock.set(process.number, time_);
  }
}

// The processes' own times are set last, so that the clocks which are joined have the most in common.
void Conflicts::join_clocks(Collateral const& parallel) {
  if (parallel.parent->outermost_parallel == nullptr) return;
  Clock& joined = doings_of(*parallel.parent->process).clock;
  for (Branch const* branch = parallel.first; branch != nullptr; branch = branch->sibling)
    joined.catch_up(std::exchange(doings_of(*branch).clock, {}));
  for (Branch const* branch = parallel.first; branch != nullptr; branch = branch->sibling)
    joined.set(branch->number, time_);
}

void Conflicts::ended(Collateral const& collateral) {
  Branch const& parent = *collateral.parent;
  bool const is_outermost = parent.collateral == nullptr;
  if (collateral.is_parallel) join_clocks(collateral);
  Doings& heir = doings_of(parent);
  for (Branch const* branch = collateral.first; branch != nullptr; branch = branch->sibling) {
    Doings& doings = doings_of(*branch);
    if (doings.oldest_effect) keep_older(heir.oldest_effect, *std::exchange(doings.oldest_effect, std::nullopt));

    std::shared_ptr<Doer> const doer = std::move(doings.doer);
    if (!doer) continue;
    doer->branch = is_outermost ? nullptr : &parent;
    if (is_outermost) continue;
    doer->merged_into = heir.doer;
    if (!heir.doer) heir.doer = doer;
  }
  if (is_outermost && !semaphores_.empty()) semaphores_ = {};
}

void Conflicts::follow(Branch const& branch) {
  present_ = &branch;
  path_.resize(branch.depth + 1);
  for (Branch const* above = &branch; !is_on_path(above); above = above->collateral->parent)
    path_[above->depth] = above->number;
}

bool Conflicts::is_on_path(Branch const* branch) const {
  return branch == nullptr || (branch->depth < path_.size() && path_[branch->depth] == branch->number);
}

void Conflicts::carrying_out(Branch const& branch, Action const& action) {
  if (action.terminates()) return terminate(branch, action);
  follow(branch);
  Doings& doings = doings_of(branch);
  if (!doings.doer) doings.doer = std::make_shared<Doer>(Doer{&branch});
  bool const is_in_transput = branch.transput != nullptr && action.kind != Action::Kind::transput;
  Site const site = branch.transput != nullptr ? Site{branch.transput->at, Action::Kind::transput, is_in_transput}
                                               : Site{action.at, action.kind};
  Use use{doings.doer, site, false, known_.contains(site), branch.process->number, ++time_};
  find_places(action, places_);
  for (Place const place : places_) {
    use.is_written = place.is_written;
    use_place(place, use);
    if (place.is_written && !use.is_known)
      keep_older(doings.oldest_effect, {place.block != nullptr ? place.block->scope : scope_of_files, site});
  }
  if (action.kind == Action::Kind::down || action.kind == Action::Kind::up) synchronize(branch, action);
}

void Conflicts::use_place(Place place, Use const& use) {
  History& history = history_of(place.block);
  check(history.of_all, use);
  if (place.cell == Place::all_cells) {
    check(history.of_any, use);
    add(history.of_all, use);
    return;
  }
  if (place.cell >= history.of_cells.size()) {
    std::size_t const room = history.of_cells.capacity();
    history.of_cells.resize(place.cell + 1);
    bytes_of_uses_ += (history.of_cells.capacity() - room) * sizeof(Uses);
  }
  check(history.of_cells[place.cell], use);
  add(history.of_cells[place.cell], use);
  if (place.block != nullptr && holds_plain_elements(*place.block)) add(history.of_any, use);
}

// Two calls of transput routines conflict anyway.
void Conflicts::check(Uses& uses, Use const& use) {
  for (Use& earlier : uses) {
    if (!(earlier.is_written || use.is_written) || (earlier.is_known && use.is_known)) continue;
    if ((earlier.site.is_in_transput && use.site.is_in_transput) || is_on_path(branch_of(earlier.doer))) continue;
    report_({earlier.site, use.site, doings_of(*present_->process).clock.time_of(earlier.process) >= earlier.time});
  }
}

// Of two uses of one sort, only one is kept if all that can be collateral with the other is collateral with it. The
// uses of a semaphore by two branches stand for any third within their collateral action, for thousands may be waiting.
void Conflicts::add(Uses& uses, Use const& use) {
  bool is_needless = false;
  Branch const* first_on_semaphore = nullptr;
  std::erase_if(uses, [&](Use& earlier) {
    Branch const* const branch = branch_of(earlier.doer);
    if (branch == nullptr) return true;
    if (earlier.is_written != use.is_written || earlier.is_known != use.is_known ||
        earlier.site.is_in_transput != use.site.is_in_transput)
      return false;
    if (is_on_path(branch)) return true;
    if (!is_on_path(branch->collateral->parent)) return false;
    if (branch->state == Branch::State::completed) is_needless = true;
    if (!earlier.site.is_on_semaphore() || !use.site.is_on_semaphore()) return false;
    if (first_on_semaphore == nullptr) first_on_semaphore = branch;
    if (first_on_semaphore != branch) is_needless = true;
    return false;
  });
  if (is_needless) return;
  std::size_t const room = uses.capacity();
  uses.push_back(use);
  bytes_of_uses_ += (uses.capacity() - room) * bytes_of_use;
}

// RR 10.2.4: what comes before an UP is over when a later DOWN of that semaphore is passed.
void Conflicts::synchronize(Branch const& branch, Action const& action) {
  Clock& of_process = doings_of(*branch.process).clock;
  Clock& of_semaphore = semaphores_[number_of(action.name.block())];
  if (action.kind == Action::Kind::up) {
    of_semaphore.catch_up(of_process);
    of_semaphore.set(branch.process->number, time_);
  } else if (cell_of(action.name).integer() >= 1 && branch.outermost_parallel != nullptr) {
    of_process.catch_up(of_semaphore);
  }
}

// A termination conflicts with each action of its siblings whose effect outlasts it.
void Conflicts::terminate(Branch const& branch, Action const& termination) {
  std::int64_t const surviving = termination.kind == Action::Kind::jump ? termination.surviving : scope_of_files;
  for_each_descendent(*branch.collateral, [&](Branch const& other) {
    if (&other == &branch) return;
    missed_actions_ = missed_actions_ || other.state != Branch::State::completed;
    std::optional<Effect> const& effect = doings_of(other).oldest_effect;
    if (effect && effect->scope <= surviving) report_({effect->site, {termination.at, termination.kind}});
  });
}

}  // namespace elab::machine
