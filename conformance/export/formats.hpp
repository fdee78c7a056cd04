// What the formats of an export have in common: one case goes in, and files come out.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "conformance/runner/known_failures.hpp"

namespace elab::conformance {

// A case as one implementation is to be given it.
struct Exported {
  Case const& from;
  std::vector<Source> files;  // the program's own comes first
  Expectation expect;
  std::string stropping;  // empty unless it is in ALGOL 68
  std::optional<KnownFailure> known_failure;
};

// Each is named by its path in the export.
struct Written {
  std::vector<Source> programs;  // the program's own comes first
  std::optional<Source> input;
  std::vector<Source> outputs;
  std::string obstacle;  // why the format cannot have the case, if it cannot
};

Written in_plain_format(Exported const& exported);
Written in_dejagnu_format(Exported const& exported);

}  // namespace elab::conformance
