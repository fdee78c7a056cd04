// The man page and the completion script, as texts.
#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"

namespace elab::packaging {

std::string man_page(std::vector<cli::Command> const& commands);
std::string bash_completion(std::vector<cli::Command> const& commands);

}  // namespace elab::packaging
