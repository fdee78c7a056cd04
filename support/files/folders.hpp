// Finds the programs in a folder and its subfolders.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/findings/language.hpp"

namespace elab {

// What becomes of a file or folder whose name begins with a dot.
enum class Hidden : std::uint8_t { taken, skipped };

// The paths, in order, of the files that have the extension of this language, or of any. Throws InputError.
std::vector<std::string> programs_below(std::string const& folder, std::optional<Language> language, Hidden hidden);

}  // namespace elab
