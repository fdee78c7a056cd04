// The pages of the map from sections to code and cases.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "conformance/spec-map/mentions.hpp"

namespace elab::conformance {

// From the project's root. All the files in it are generated.
constexpr char const* map_folder = "docs/spec-mapping/map";

// Markdown, by the name of each file of that folder.
std::map<std::string, std::string> pages_of(std::vector<Mention> const& mentions);

}  // namespace elab::conformance
