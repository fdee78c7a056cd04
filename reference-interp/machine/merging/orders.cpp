// Chooses from right to left, at random or by a schedule, and reads and writes schedules.
#include "reference-interp/machine/merging/orders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <random>
#include <utility>

#include "support/text/input_error.hpp"

namespace elab::machine {
namespace {

// Unchecked, a random order would unfold a recursion breadth first, with a stack for each call.
constexpr std::size_t most_merged_at_random = 64;

// Takes a number, and `separator` unless the text ends there, from the front of `text`.
bool take(std::string_view& text, std::uint64_t& number, char separator) {
  auto const [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  if (error != std::errc{}) return false;
  if (text.empty()) return true;
  bool const is_separated = text.front() == separator;
  text.remove_prefix(1);
  return is_separated && !text.empty();
}

}  // namespace

std::size_t RightToLeft::choose(Merging const& merging) {
  Branch const* rightmost = merging.active.front();
  if (rightmost->state != Branch::State::fresh) return 0;
  for (Branch const* branch = rightmost; branch != nullptr; branch = branch->sibling)
    if (branch->state == Branch::State::fresh) rightmost = branch;
  return static_cast<std::size_t>(std::ranges::find(merging.active, rightmost) - merging.active.begin());
}

// The standard fixes the numbers of its engines, though not those of its distributions.
std::size_t AtRandom::pick(std::size_t count) {
  constexpr std::uint64_t multiplier = 6364136223846793005U;
  constexpr std::uint64_t increment = 1442695040888963407U;
  state_ = std::linear_congruential_engine<std::uint64_t, multiplier, increment, 0>(state_)();
  return (state_ >> 32U) % count;
}

std::size_t AtRandom::choose(Merging const& merging) {
  std::size_t const place = pick(std::min(merging.active.size(), most_merged_at_random));
  bool const may_take_stack = merging.active[place]->state == Branch::State::fresh;
  return may_take_stack && merging.stacks >= most_merged_at_random ? 0 : place;
}

Schedule::Schedule(std::string_view text) {
  if (text == "left") return;
  std::string_view rest = text;
  do {
    Departure& departure = departures_.emplace_back();
    if (!take(rest, departure.after, ':') || !take(rest, departure.place, ','))
      throw InputError(fmt::format("`{}` is no schedule; give one that `elab explore` printed, such as 4:1,0:2", text));
  } while (!rest.empty());
}

void Schedule::add_choice(std::size_t place) {
  if (place == 0) {
    ++since_departure_;
  } else {
    departures_.push_back({std::exchange(since_departure_, 0), place});
  }
}

std::string Schedule::text() const {
  std::string text;
  for (auto const [after, place] : departures_) text += fmt::format("{}{}:{}", text.empty() ? "" : ",", after, place);
  return text.empty() ? "left" : text;
}

std::size_t Replay::pick(std::size_t count) {
  if (taken_ == schedule_.departures().size()) return 0;
  auto const [after, place] = schedule_.departures()[taken_];
  if (since_departure_++ != after) return 0;
  if (place >= count) misfit("names an action that is not active, or an answer that is not open");
  since_departure_ = 0;
  ++taken_;
  return place;
}

void Replay::require_all_taken() const {
  if (taken_ != schedule_.departures().size()) misfit("comes after the end of the elaboration");
}

void Replay::misfit(std::string_view why) const {
  throw InputError(fmt::format(
      "the schedule does not fit: its part {} {}; it holds only for the program, input, profile and seed that were "
      "explored",
      taken_ + 1, why));
}

}  // namespace elab::machine
