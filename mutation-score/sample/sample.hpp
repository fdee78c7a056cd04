// Two small functions in which the test of this folder plants faults.
#pragma once

namespace elab::mutation_score {

int distance(int a, int b);
// Of the numbers from 1 to n.
int sum_to(int n);

}  // namespace elab::mutation_score
