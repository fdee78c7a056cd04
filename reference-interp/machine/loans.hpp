// Lets a multiple value share the elements of the variable that it came from, for as long as no program can tell.
#pragma once

#include <cstdint>

#include "reference-interp/machine/heap.hpp"

namespace elab::machine {

// What happens when a variable is assigned to while its elements are lent.
enum class Recall : std::uint8_t {
  at_once,  // the values get a copy of all the elements
  // Only the old element is set aside. A value gets its copy if it is ever looked into again, which allocates.
  when_needed,
};

// What a value's descriptor links to, in the place of `elements`, which are lendable or lent.
Block* loan_of(Heap& heap, Block* elements, Recall recall);

// Gives the values that share a variable's elements a copy of their own.
void recall_loan(Heap& heap, Block* elements);

// To be called before a cell of lent elements is changed.
void set_aside(Heap& heap, Block* elements, std::uint32_t cell);

// The elements as they were when an outdated loan was made.
Block* restored_elements(Block* loan);

}  // namespace elab::machine
