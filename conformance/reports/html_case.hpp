// One case on the HTML page: a row of results that opens to its program and outputs.
#pragma once

#include <span>
#include <string>

#include "conformance/reports/chapters.hpp"

namespace elab::conformance {

std::string case_html(std::span<SuiteRun const> runs, CaseRow const& row);

// A link to that row.
std::string link_to(Case const& tried);

}  // namespace elab::conformance
