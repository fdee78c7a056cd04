// What the commands that take --impl share: loading a description, and saying what is doubtful in it.
#pragma once

#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "conformance/runner/implementation.hpp"

namespace elab::cli {

// Throws InputError if the description is bad or a program that it names is missing.
conformance::Implementation installed_implementation(std::string const& name_or_path);

// Warns of each name in `lacks`, `lacks-sections` and `known-failures` that matches nothing, either in `cases` or in
// Elab's own suite. With no cases, only `lacks` is looked at.
void warn_of_unknown_names(conformance::Implementation const& implementation,
                           std::vector<conformance::Case> const& cases);

}  // namespace elab::cli
