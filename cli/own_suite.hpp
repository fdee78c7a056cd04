// Finds Elab's own conformance suite.
#pragma once

#include <string>

namespace elab::cli {

// The folder that is installed with Elab; or that of the checkout that Elab was built in, or else is run in.
// Throws InputError.
std::string own_suite();

}  // namespace elab::cli
