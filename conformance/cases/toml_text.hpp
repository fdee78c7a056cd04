// Writes values as TOML, for the descriptions, profiles and cases that Elab makes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace elab::conformance {

// As a TOML string. The marks that would end a comment in any of the languages are escaped if `is_in_comment`.
std::string toml_string(std::string_view text, bool is_in_comment = false);
// As a TOML array of strings, on several lines if it is long.
std::string toml_list(std::vector<std::string> const& texts);

}  // namespace elab::conformance
