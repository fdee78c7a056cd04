// Phrases that break one rule of ALGOL N, for near misses and undefined programs.
#pragma once

#include <string>

#include "property-tests/generators/choices.hpp"

namespace elab::property_tests::algoln {

struct Fault {
  std::string rule;
  std::string phrase;
};

// A phrase that is illegal in any block of a generated program.
Fault near_miss(Choices& choices);
// A phrase that is legal, and undefined, in the outermost block.
Fault undefined_phrase(Choices& choices);

}  // namespace elab::property_tests::algoln
