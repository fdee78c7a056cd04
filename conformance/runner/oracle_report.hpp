// Reads the report that an oracle under test writes, in the format of `elab run --report`.
#pragma once

#include <string>

namespace elab::conformance {

struct FirstFinding {
  std::string rule;
  int line = 0;
};

// It is empty if there is no such file, or no finding in it. A case that expects a finding then fails.
FirstFinding first_finding_in(std::string const& path);

}  // namespace elab::conformance
