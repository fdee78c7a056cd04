#pragma once

#include <string>
#include <string_view>
#include <vector>

// Cutting texts up, for the readers and the reports of this folder.
namespace elab::conformance {

// The pieces between the separators; there is always one.
std::vector<std::string_view> split(std::string_view text, std::string_view separator);

void replace_all(std::vector<std::string>& texts, std::string_view mark, std::string const& value);

// The beginning of a text, with a note of how much is left out if any is.
std::string clipped(std::string_view text, std::size_t most_bytes = 8192);

}  // namespace elab::conformance
