// The rules that say where a fault can be planted in a function, and what is wrong there once it is.
#pragma once

#include <llvm/IR/Function.h>
#include <llvm/IR/Instruction.h>

#include <cstdint>
#include <string>
#include <vector>

namespace elab::mutation_score {

enum class Change : std::uint8_t {
  always_true,
  always_false,
  boundary,        // < for <=, and the like
  other_operator,  // - for +, and the like
  assignment_left_out,
  call_left_out
};

struct Plot {
  llvm::Instruction* instruction;
  Change change;
  std::string name;  // FILE:LINE:COLUMN CHANGE
};

// The function must not yet be optimised, and needs its line tables and the names of its blocks. Only code from the
// folder of the file that is being compiled has any.
std::vector<Plot> plots_in(llvm::Function& function);

}  // namespace elab::mutation_score
