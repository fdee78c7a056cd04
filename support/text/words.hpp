// Helps to word messages.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace elab {

std::string joined(std::vector<std::string> const& words, std::string_view separator = ", ");

// "; did you mean 'x'?" for the known word that is nearest to `word`, or nothing if none is near.
std::string did_you_mean(std::string_view word, std::vector<std::string> const& known);

}  // namespace elab
