// The faults that are planted in this program, and their switches.
#pragma once

#include <span>

namespace elab::mutation_score {

// planter/planter.cpp lays these out.
struct alignas(16) Fault {
  char const* name;  // FILE:LINE:COLUMN CHANGE
  bool is_on;
  bool has_mattered;  // its wrong value has differed from the right one
};

std::span<Fault> planted_faults();

}  // namespace elab::mutation_score
