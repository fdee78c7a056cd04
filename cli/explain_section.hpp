// What `elab explain` says of a section of a definition.
#pragma once

#include <string>
#include <string_view>

namespace elab::cli {

// The title of the section, with the rules, the features and the suite's cases that are in it, for each definition
// that has it. It may be named as a finding cites it, as in "RR 5.2.1". Empty if there is no such section.
std::string explanation_of_section(std::string_view name);

}  // namespace elab::cli
