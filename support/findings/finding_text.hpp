// A finding as it is printed.
#pragma once

#include <string>
#include <string_view>

#include "support/findings/finding.hpp"
#include "support/findings/language.hpp"
#include "support/text/sources.hpp"

namespace elab {

std::string_view name_of(Severity severity);

// A finding for a person to read: place, rule, section and message, the source line with a caret, then the notes.
std::string finding_text(Finding const& finding, Sources const& sources, Language language, bool colour = false);

}  // namespace elab
