// The sections that a comment cites.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/findings/language.hpp"

namespace elab::conformance {

struct Citation {
  Language language = Language::algol68;
  std::string section;

  bool operator==(Citation const&) const = default;
};

// The sections that the text of a comment begins with, as in "RR 4.6.1.a to c, g and 7.2.2.c: ...".
// A section that the definition lacks is given as it stands.
std::vector<Citation> citations_in(std::string_view comment);

}  // namespace elab::conformance
