#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/language.hpp"

// The tables of contents of the three definitions, from conformance/sections/.
namespace elab::conformance {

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
// "5.2" for "5.2.1"; nothing for "5".
std::string_view section_around(std::string_view section);
// "5.2.1.2" for "5.2.1.2.b" and for itself.
std::string_view without_paragraph(std::string_view section);

}  // namespace elab::conformance
