// Choosers that take one order.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "reference-interp/machine/chooser.hpp"

namespace elab::machine {

class LeftToRight final : public Chooser {
 public:
  std::size_t choose(Merging const& /*merging*/) override { return 0; }
};

class RightToLeft final : public Chooser {
 public:
  std::size_t choose(Merging const& merging) override;
};

class AtRandom final : public Chooser {
 public:
  explicit AtRandom(std::uint64_t seed) : state_(seed) {}
  std::size_t choose(Merging const& merging) override;
  std::size_t pick(std::size_t count) override;

 private:
  std::uint64_t state_;
};

// The choices of one run, as their departures from left to right.
class Schedule {
 public:
  struct Departure {
    std::uint64_t after;  // this many choices of the first branch or answer, since the last departure
    std::uint64_t place;
  };

  Schedule() = default;
  // Reads what `text` writes. Throws InputError.
  explicit Schedule(std::string_view text);

  void add_choice(std::size_t place);
  [[nodiscard]] std::vector<Departure> const& departures() const { return departures_; }
  // "left", or as in "4:1,0:2".
  [[nodiscard]] std::string text() const;

 private:
  std::vector<Departure> departures_;
  std::uint64_t since_departure_ = 0;
};

// Throws InputError if the schedule does not fit the program.
class Replay final : public Chooser {
 public:
  explicit Replay(Schedule schedule) : schedule_(std::move(schedule)) {}
  std::size_t choose(Merging const& merging) override { return pick(merging.active.size()); }
  std::size_t pick(std::size_t count) override;
  // For when the elaboration is over.
  void require_all_taken() const;

 private:
  [[noreturn]] void misfit(std::string_view why) const;

  Schedule schedule_;
  std::size_t taken_ = 0;
  std::uint64_t since_departure_ = 0;
};

}  // namespace elab::machine
