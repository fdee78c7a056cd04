// Finds out, by small programs, all that a description needs beyond an implementation's commands.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "conformance/runner/implementation.hpp"
#include "conformance/runner/process.hpp"

namespace elab::conformance {

struct Probed {
  Implementation implementation;  // with what was found, but for its profile
  std::string profile;            // as TOML
};

// Is given each finding as a sentence or two, as soon as it is made.
using Tell = std::function<void(std::string const&)>;

// What the description says already is kept. Extensions are looked for with the `suite`'s cases. Throws InputError,
// with the command and its output, if the simplest program fails.
Probed probe(Implementation described, std::vector<Case> const& suite, Caps const& caps, std::size_t jobs,
             Tell const& tell);

}  // namespace elab::conformance
