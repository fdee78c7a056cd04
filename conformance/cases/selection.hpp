// Choosing the cases that a run is to try.
#pragma once

#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "conformance/cases/shard.hpp"

namespace elab::conformance {

// A case is selected if it answers to one member of each list that is not empty.
struct Selection {
  std::vector<std::string> languages;
  std::vector<std::string> sections;  // each with those within it
  std::vector<std::string> features;
  std::vector<std::string> verdicts;
  std::vector<std::string> names;

  bool operator==(Selection const&) const = default;
  // As options of `elab conform`.
  [[nodiscard]] std::string options() const;
};

// Throws InputError if a section, a feature or a name is unknown, or if no case is left.
std::vector<Case> selected(std::vector<Case> cases, Selection const& selection);

std::vector<Case> share_of(std::vector<Case> cases, Shard shard);

}  // namespace elab::conformance
