// The extensions and deviations that a profile may have.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/findings/language.hpp"

namespace elab {

// A named departure from a definition, declared in support/profiles/features/.
struct Feature {
  std::string name;
  Language language = Language::algol68;
  std::string section;
  std::string kind;  // "extension" or "deviation"
  std::string summary;
  std::vector<std::string> profiles;  // the shipped ones that have it

  // What a finding that the feature is used has for its rule.
  [[nodiscard]] std::string rule_id() const { return kind + "." + name; }
};

// Sorted by name.
std::vector<Feature> const& features();
Feature const* find_feature(std::string_view name);

// "standard" and the others.
std::vector<std::string> shipped_profiles();

}  // namespace elab
