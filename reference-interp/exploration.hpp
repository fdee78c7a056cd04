// All the outcomes that the definition permits a program.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "reference-interp/oracle.hpp"

namespace elab {

struct PermittedOutcome {
  Verdict verdict = Verdict::defined;  // or `undefined`; or `limit`, for the first run that was cut short
  std::string output;
  std::string schedule;  // for machine::Schedule
  std::optional<Finding> finding;
};

// The verdict is `undefined` if any outcome is; otherwise `limit` unless the set is complete.
struct Exploration : Outcome {
  // No two have the same verdict and output. The first is that from left to right. An illegal program has none.
  std::vector<PermittedOutcome> outcomes;
  bool complete = false;  // no merging has any other outcome
  std::uint64_t runs = 0;

  // Those of the outcomes that are defined.
  [[nodiscard]] std::vector<std::string> permitted_outputs() const;
};

struct Bounds {
  std::uint64_t runs = 100'000;  // zero is no bound
};

namespace oracle {

// RR 2.1.4.2: the outcomes of all mergings of whatever is collateral. The setting's seconds are for all runs together,
// and its steps and memory for each. Each run reads the host's input from its start; nothing is written to the host,
// and its folder is not used.
Exploration explore(Source source, Language language, machine::Setting const& setting, Bounds bounds = {});

}  // namespace oracle
}  // namespace elab
