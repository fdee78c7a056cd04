// Works out what the common faults of an implementation need, so that later programs can do without it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "property-tests/campaigns/campaign.hpp"

namespace elab::property_tests {

// It learns only from the first programs of a campaign, the scouts, and only from whole rounds of them. Every shard
// tries all the scouts, so the program of a seed depends neither on the shards nor on the order in which jobs end.
class Steering {
 public:
  static constexpr std::uint64_t scouts_in_a_round = 20;

  // The campaign must outlive it.
  explicit Steering(Campaign const& campaign) : campaign_(campaign), is_scouting_(campaign.steers) {}

  [[nodiscard]] bool is_scouting() const { return is_scouting_; }
  // From the next round, in any order.
  void learn(std::vector<Record> const& round);

  // Terms of the vocabulary, in the order in which they were found.
  [[nodiscard]] std::vector<std::string> const& avoided() const { return avoided_; }
  // Those that the program of this number must not use.
  [[nodiscard]] std::vector<std::string> avoided_by(std::uint64_t number) const;

 private:
  using Terms = std::set<std::string>;

  struct Failure {
    Symptom symptom;
    Terms uses;  // in its reduced program
  };

  [[nodiscard]] std::optional<std::string> likeliest_need() const;
  [[nodiscard]] std::size_t samples_with(std::string const& term) const;
  [[nodiscard]] bool can_do_without(std::string const& term) const;
  void take_samples();

  Campaign const& campaign_;
  bool is_scouting_;
  std::size_t rounds_ = 0;
  std::size_t unexplained_scouts_ = 0;  // all the legal ones, but for the failures that use an avoided term
  std::vector<Failure> failures_;       // among those
  std::vector<Terms> samples_;          // what some short programs use, which tells a rare term from a common one
  Terms indispensable_;
  std::vector<std::string> avoided_;
};

}  // namespace elab::property_tests
