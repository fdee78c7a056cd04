// Writes what probing found as a description, with a comment on each key.
#pragma once

#include <string>

#include "conformance/runner/implementation.hpp"

namespace elab::conformance {

// `profile` is the name of the profile's file, beside it. A path within `folder`, where it will be, is given by {here}.
std::string description_text(Implementation const& implementation, std::string const& profile,
                             std::string const& folder);

}  // namespace elab::conformance
