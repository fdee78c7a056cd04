// Phrases that break one rule of ALGOL N, for near misses and undefined programs.
#pragma once

#include <string>

#include "property-tests/generators/choices.hpp"

namespace elab::property_tests::algoln {

struct Fault {
  std::string rule;
  std::string phrase;
};

// It is illegal in any block of a generated program.
Fault near_miss(Choices& choices);
// It is legal, and undefined, in the outermost one.
Fault undefined_phrase(Choices& choices);

}  // namespace elab::property_tests::algoln
