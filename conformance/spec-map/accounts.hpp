// Whether each section of a definition is accounted for.
#pragma once

#include <string>
#include <vector>

#include "conformance/cases/sections.hpp"
#include "conformance/spec-map/mentions.hpp"

namespace elab::conformance {

// What the project has for one section. docs/spec-mapping/README.md says when that is enough.
struct Account {
  Language language = Language::algol68;
  Section const* section = nullptr;
  std::vector<Mention> mentions;
  bool is_heading = false;           // of other sections, which are accounted for in its place
  bool has_code_of_section = false;  // it is a paragraph, and some code is for the whole of its section

  [[nodiscard]] bool has_own_code() const;
  [[nodiscard]] bool has_code() const { return has_code_of_section || has_own_code(); }
  [[nodiscard]] bool has_case() const;
};

// One for each of these sections, in their order.
std::vector<Account> accounts_of(Language language, std::vector<Section> const& sections,
                                 std::vector<Mention> const& mentions);

// A line for each section that is unaccounted for, and for each mention of one that there is not.
std::vector<std::string> gaps_in(std::vector<Account> const& accounts, std::vector<Mention> const& mentions);

}  // namespace elab::conformance
