// Decides whether a program is fit to test an implementation with.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "conformance/cases/case.hpp"

namespace elab::property_tests {

// What the oracle says of a program, as a case if the program is fit to test an implementation with.
struct Ruling {
  std::optional<conformance::Case> tried;
  std::string objection;  // if it is not
  bool is_limit = false;  // the objection is one of Elab's own limits
};

// Keeps false alarms out. A program is fit if it is illegal by exactly one rule, or defined with one output in every
// order, and if the profiles of the implementation under test, which hold what it may choose, agree.
class Referee {
 public:
  // Throws InputError for a bad profile.
  Referee(Language language, std::string const& profile, std::vector<std::string> const& other_profiles,
          std::string input = "");

  // Under the first profile and in one order, which is quick.
  [[nodiscard]] Ruling first_ruling(std::string const& text) const;
  // That ruling again if it holds in every order and under every profile.
  [[nodiscard]] Ruling second_thoughts(conformance::Case const& tried) const;
  // Both.
  [[nodiscard]] Ruling ruling(std::string const& text) const;

  // Raises the limits, which suit generated programs, as far as this one needs, within reason.
  void make_room_for(std::string const& text);

  // From now on it also objects to a program that mentions random numbers, or whose outcome hangs on the last bits of a
  // real. A generator keeps those out by itself.
  void be_wary();
  void set_input(std::string input) { input_ = std::move(input); }

  [[nodiscard]] Language language() const { return language_; }
  [[nodiscard]] Profile const& profile() const { return profiles_.front(); }

 private:
  [[nodiscard]] Ruling ruling_under(Profile const& profile, std::string const& text) const;

  Language language_;
  std::vector<Profile> profiles_;
  std::string input_;
  bool is_wary_ = false;
  std::vector<Profile> roundings_;  // the first profile, with reals of a few bits more or fewer
  // Steps rather than seconds, so that a ruling does not depend on the machine.
  Limits limits_{.steps = 200'000, .memory = std::size_t{64} << 20U};
};

}  // namespace elab::property_tests
