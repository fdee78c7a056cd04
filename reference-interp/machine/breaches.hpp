// How an elaboration that went on after breaches of scope tells of them.
#pragma once

#include <vector>

#include "support/findings/finding.hpp"

namespace elab::machine {

// Thrown when the elaboration is over. Its own finding is the first breach.
struct Breaches : UndefinedAt {
  std::vector<Finding> later;  // the others, and then whatever ended the elaboration early
};

}  // namespace elab::machine
