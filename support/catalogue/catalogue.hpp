// Every rule that Elab checks, with its summary and its two examples.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/findings/language.hpp"

namespace elab {

// What support/catalogue/ tells users of a Rule.
struct CatalogueEntry {
  std::string id;
  Language language = Language::algol68;
  std::string section;
  std::string kind;  // "legality" or "undefined"
  bool is_warning = false;
  std::string summary;
  std::string breaks;   // a whole program whose first finding is this rule
  std::string keeps;    // its twin, which is legal and defined
  std::string profile;  // under which the two are judged
  std::string input;    // their standard input
};

// By language, and then in the order of the definition.
std::vector<CatalogueEntry> const& catalogue();
CatalogueEntry const* find_rule(std::string_view id);

}  // namespace elab
