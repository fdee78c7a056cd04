// Tells one implementation from another, and from itself before it was rebuilt or described afresh.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "conformance/runner/implementation.hpp"

namespace elab::property_tests {

// FNV-1a, which unlike std::hash is the same everywhere.
std::uint64_t fingerprint(std::string_view text);

// Of a profile's file; for a shipped profile, of its name.
std::uint64_t fingerprint(Profile const& profile);

// Of all in the description that can change a result, and of the files that its commands name. Those include the
// programs that a script among them names in its turn.
std::uint64_t fingerprint(conformance::Implementation const& implementation);

}  // namespace elab::property_tests
