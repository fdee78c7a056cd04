// The file that `conform --update-known` writes.
#pragma once

#include <string>

#include "conformance/runner/runner.hpp"

namespace elab::cli {

// These throw InputError.

// Finds out, before any long work, whether the file is TOML or can be made.
void require_known_list(std::string const& path);

// A file that is not there becomes a description with `implementation`, a name or a path, as its base.
void update_known_list(std::string const& path, std::string const& implementation, conformance::SuiteRun const& run);

}  // namespace elab::cli
