// Words a finding about an extension that the profile lacks, so that it cannot be read as permission.
#pragma once

#include <string_view>
#include <vector>

#include "support/findings/finding.hpp"
#include "support/profiles/features.hpp"

namespace elab {

// The finding for a use of the extension. `text` is what the program has at `span`.
Finding refusal_of(Feature const& extension, Span span, std::string_view text);

// Says how to have the extension.
Note note_on_profile(Feature const& extension);

// The extensions whose refusal has words of its own.
std::vector<std::string_view> extensions_with_own_refusal();

}  // namespace elab
