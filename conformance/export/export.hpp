// The suite as files that need no Elab to run. docs/export.md gives both formats.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "conformance/runner/implementation.hpp"

namespace elab::conformance {

std::vector<std::string> export_formats();

struct ExportCounts {
  std::size_t written = 0;
  std::size_t left_out = 0;
};

// Writes the cases as the implementation wants them, or as they stand if there is none. The folder is new, empty, or an
// earlier export, which is replaced. Throws InputError.
ExportCounts export_cases(std::vector<Case> const& cases, std::optional<Implementation> const& implementation,
                          std::string const& format, std::string const& folder);

}  // namespace elab::conformance
