// Each rule of the planter fits somewhere here. The test names the faults by their lines and columns.
#include "mutation-score/sample/sample.hpp"

#include <stdexcept>

namespace elab::mutation_score {
namespace {

void advance(int& i) { i += 1; }

}  // namespace

int distance(int a, int b) { return a < b ? b - a : a - b; }

int sum_to(int n) {
  if (n < 0) throw std::domain_error(n == -1 ? "just below zero" : "below zero");
  int sum = 0;
  for (int i = 1; i <= n; advance(i)) sum += i;
  return sum;
}

}  // namespace elab::mutation_score
