// Cutting texts up, for the readers and the reports of this folder.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace elab::conformance {

// The pieces between the separators; there is always one.
std::vector<std::string_view> split(std::string_view text, std::string_view separator);

std::string replaced(std::string text, std::string_view mark, std::string_view value);
void replace_all(std::vector<std::string>& texts, std::string_view mark, std::string const& value);

bool contains(std::string_view text, std::string_view part);

std::string_view trimmed(std::string_view text);

// Implementations differ on whether locking stand out ends its last line.
std::string_view without_final_line_ends(std::string_view text);
// Whether an output is one of these, final line ends aside.
bool is_among(std::string const& output, std::vector<std::string> const& outputs);

// The beginning of a text, with a note of how much is left out if any is.
std::string clipped(std::string_view text, std::size_t most_bytes = 8192);

}  // namespace elab::conformance
