// Puts an export in its folder, whole or not at all.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace elab::conformance {

inline constexpr char const* manifest_name = "manifest.json";

// Whether it is missing, or empty but for what an export that was killed has left.
bool is_unused(std::string const& folder);

// `files` has the texts by their paths in the folder, and `earlier` the paths of the export that is there. Throws
// InputError, with the folder as it was, if the disk is full or an input would be lost.
void replace_export(std::string const& folder, std::string const& manifest,
                    std::map<std::string, std::string> const& files, std::vector<std::string> const& earlier);

}  // namespace elab::conformance
