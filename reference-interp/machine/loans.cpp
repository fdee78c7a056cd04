// Makes, recalls and restores the loans of a variable's elements.
// A loan that is recalled when needed becomes outdated at each assignment: it keeps the old element, and links to a new
// loan. Links lead only from older to newer, so a value that is dead costs nothing more, and is collected.
#include "reference-interp/machine/loans.hpp"

#include <algorithm>
#include <vector>

namespace elab::machine {
namespace {

using Role = Block::Role;

// Once one in so many elements has been set aside, all are copied. That bounds what an old value can keep alive.
constexpr std::uint32_t share_set_aside = 8;
constexpr std::uint32_t fewest_elements_set_aside = 32;

struct Deferral {
  Heap* heap;
  std::uint32_t loans_before;
  std::uint32_t cell;  // that the old element came from
};

Deferral& deferral_of(Block* loan) { return *static_cast<Deferral*>(loan->bytes()); }

Block* new_loan(Heap& heap, Block* elements, Recall recall, std::uint32_t loans_before) {
  bool const defers = recall == Recall::when_needed;
  Block* const loan = heap.allocate(defers ? 1 : 0, elements->scope, defers ? sizeof(Deferral) : 0);
  if (defers) deferral_of(loan) = {&heap, loans_before, 0};
  loan->role = Role::loan;
  loan->link = elements;
  elements->role = Role::lent;
  elements->link = loan;
  return loan;
}

Block* copy_of(Heap& heap, Block const* elements) {
  Block* const copy = heap.allocate(elements->size, elements->scope);
  std::copy_n(elements->cells(), elements->size, copy->cells());
  return copy;
}

}  // namespace

Block* loan_of(Heap& heap, Block* elements, Recall recall) {
  if (elements->role == Role::lent) return elements->link;
  return new_loan(heap, elements, elements->size < fewest_elements_set_aside ? Recall::at_once : recall, 0);
}

void recall_loan(Heap& heap, Block* elements) {
  elements->link->link = copy_of(heap, elements);
  elements->link = nullptr;
  elements->role = Role::lendable;
}

void set_aside(Heap& heap, Block* elements, std::uint32_t cell) {
  Block* const loan = elements->link;
  if (loan->size == 0 || deferral_of(loan).loans_before >= elements->size / share_set_aside)
    return recall_loan(heap, elements);
  loan->link = new_loan(heap, elements, Recall::when_needed, deferral_of(loan).loans_before + 1);
  loan->role = Role::outdated_loan;
  loan->cells()[0] = elements->cells()[cell];
  deferral_of(loan).cell = cell;
}

Block* restored_elements(Block* loan) {
  std::vector<Block*> outdated;
  Block* newest = loan;
  for (; newest->role == Role::outdated_loan; newest = newest->link) outdated.push_back(newest);
  Block* const restored = copy_of(*deferral_of(loan).heap, newest->link);
  for (auto undone = outdated.rbegin(); undone != outdated.rend(); ++undone)
    restored->cells()[deferral_of(*undone).cell] = (*undone)->cells()[0];
  loan->role = Role::loan;
  loan->link = restored;
  return restored;
}

}  // namespace elab::machine
