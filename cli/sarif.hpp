// Findings as SARIF 2.1.0, for editors and code scanning.
#pragma once

#include <span>
#include <string>

#include "reference-interp/oracle.hpp"

namespace elab::cli {

std::string sarif_report(std::span<Outcome const> outcomes);

}  // namespace elab::cli
