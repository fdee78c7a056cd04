// Compares an implementation with the oracle on one program, and shrinks a program on which they disagree.
#pragma once

#include <optional>
#include <string>

#include "conformance/runner/trial.hpp"
#include "conformance/runner/wrong_line.hpp"
#include "property-tests/campaigns/referee.hpp"

namespace elab::property_tests {

// How an implementation fails, without what changes as the program does.
struct Symptom {
  conformance::Result result = conformance::Result::pass;
  std::string gist;  // the plain words of its message, or the rule that it overlooks

  bool operator==(Symptom const&) const = default;
};

struct Disagreement {
  conformance::Case tried;
  Symptom symptom;
  std::string detail;
  conformance::WrongLine wrong_line;    // of a wrong output
  std::size_t commands_before_run = 0;  // if one of those failed, how many were started
};

// Thrown once the caps say that the work must stop.
struct Interrupted {};

// The oracle and an implementation, side by side. These throw InputError if the implementation is not installed.
struct Comparison {
  Referee referee;
  conformance::Implementation implementation;
  conformance::Caps caps;

  // Throws Interrupted too.
  [[nodiscard]] conformance::Trial trial_of(conformance::Case const& tried) const;
  // Nothing unless the trial is a failure.
  [[nodiscard]] std::optional<Disagreement> disagreement_in(conformance::Trial const& trial,
                                                            conformance::Case const& tried) const;
  // A shorter program with the same symptom and the same wrong line, which the referee finds as fit. If interrupted,
  // the shortest so far.
  [[nodiscard]] Disagreement reduced(Disagreement disagreement) const;
};

// Those under which a program must have its standard outcome, if that is not to depend on any choice of sizes.
std::vector<std::string> profiles_to_agree(conformance::Implementation const& implementation);

// The disagreement as a file for the conformance suite. `origin` says where its program came from.
std::string case_text(Disagreement const& disagreement, std::string const& origin);

}  // namespace elab::property_tests
