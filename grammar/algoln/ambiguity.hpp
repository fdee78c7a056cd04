// Whether a run of form calls can be grouped in a second way.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "grammar/algoln/form_calls.hpp"

// ALGOL N 2.3 says that R4 leaves one tree. It may leave more, for it compares a call with its direct operands only.
namespace elab::algoln {

// The search takes cubic time, so it is made among no more calls than this.
inline constexpr std::size_t most_calls_searched = 2000;

struct SecondTree {
  Extent stretch;              // where the two trees differ
  std::size_t chosen_root;     // the call that the stretch is, in the tree that `group` gives
  std::size_t other_root;      // and in the other tree
  std::vector<Extent> chosen;  // the calls of each tree
  std::vector<Extent> other;
};

// Whether "natural" and "reverse" are both transitive among the calls. If so there is no second tree.
bool is_transitive(Sequence const& sequence, Grouping const& grouping, Priorities const& priorities);

std::optional<SecondTree> second_tree(Sequence const& sequence, Grouping const& grouping, Priorities const& priorities);

}  // namespace elab::algoln
