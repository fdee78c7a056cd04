#pragma once

#include <string>
#include <string_view>

#include "support/finding.hpp"
#include "support/language.hpp"
#include "support/sources.hpp"

namespace elab {

std::string_view name_of(Severity severity);

// A finding for a person to read: place, rule, section and message, the source line with a caret, then the notes.
std::string finding_text(Finding const& finding, Sources const& sources, Language language, bool colour = false);

}  // namespace elab
