// What changed between two runs of the suite, case by case.
#pragma once

#include <string>
#include <vector>

#include "conformance/runner/runner.hpp"

namespace elab::conformance {

struct Changes {
  std::string text;
  bool is_worse = false;  // a case is broken, or now prints a wrong answer where it failed openly
};

// Two single runs are compared whatever they are named. Of several, those with one name are. Throws InputError if
// that leaves no case to compare.
Changes changes_between(std::vector<SuiteRun> const& old_runs, std::vector<SuiteRun> const& new_runs);

}  // namespace elab::conformance
