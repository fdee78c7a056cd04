// What planted code calls, and where the linker gathers its faults.
#include "mutation-score/faults.hpp"

#include <cstdint>

namespace elab::mutation_score {

extern Fault first_fault[] asm("__start_elab_faults");
extern Fault end_of_faults[] asm("__stop_elab_faults");

std::span<Fault> planted_faults() { return {&first_fault[0], &end_of_faults[0]}; }

extern "C" std::uint64_t elab_right_or_wrong(Fault* fault, std::uint64_t right, std::uint64_t wrong) {
  if (right != wrong) fault->has_mattered = true;
  return fault->is_on ? wrong : right;
}

extern "C" void elab_do_nothing() {}

}  // namespace elab::mutation_score
