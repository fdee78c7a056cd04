// The tables of contents of the three definitions, from conformance/cases/sections/.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "support/findings/language.hpp"

namespace elab::conformance {

inline constexpr std::array all_languages{Language::algol68, Language::elan, Language::algoln};

struct Section {
  std::string name;  // as a case or a comment cites it: "5.2.1.2.b", "variable-declaration", "R5.1"
  std::string title;
  std::string reason;  // why it needs no code or no case of its own
};

// In the order of the definition.
std::vector<Section> const& sections_of(Language language);
Section const* find_section(Language language, std::string_view name);

// "5.2.1" is within "5.2" and within itself, but "5.21" is not.
bool is_within(std::string_view section, std::string_view outer);
// "5.2.1.2" for "5.2.1.2.b" and for itself.
std::string_view without_paragraph(std::string_view section);
// The lists have no metaproduction rules, so "4.8.1.E" is listed as "4.8.1".
std::string_view as_listed(std::string_view section);
// The Report's chapters, with the long tenth in its parts. Each other definition is one chapter, which has no name.
std::string_view chapter_of(Language language, std::string_view section);

}  // namespace elab::conformance
