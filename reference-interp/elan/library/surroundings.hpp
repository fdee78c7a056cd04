// The world outside an Elan program: its terminal, files, random numbers and clock.
#pragma once

#include <random>

#include "reference-interp/elan/library/file_store.hpp"
#include "reference-interp/elan/library/library.hpp"
#include "reference-interp/elan/library/terminal.hpp"

namespace elab::elan {

// All that the library remembers during one execution.
struct Surroundings {
  explicit Surroundings(machine::Machine& m) : terminal(m), files(m), generator(m.setting().seed) {}

  Terminal terminal;
  FileStore files;
  std::mt19937_64 generator;  // the C++ standard fixes its numbers, so a run can be repeated anywhere
  double milliseconds = 0;    // on a clock that only the program moves, for the same reason
};

}  // namespace elab::elan
