// Adds to a finding the mistake that probably led to it. This comes after the judging, and changes no verdict.
#pragma once

#include <vector>

#include "support/findings/finding.hpp"
#include "support/findings/limits.hpp"
#include "support/profiles/profile.hpp"
#include "support/text/sources.hpp"

namespace elab::algol68 {

// The first of the findings is the one that decides the verdict. A finding keeps its rule, unless it comes from a
// misspelt mode of a parameter; then it is replaced by one which says that the word is not declared.
void add_advice(std::vector<Finding>& findings, Sources const& sources, Profile const& profile, Limits const& limits);

}  // namespace elab::algol68
