// The programs of a campaign, generated or mutated, before the referee has found them fit.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "property-tests/campaigns/campaign.hpp"
#include "property-tests/campaigns/referee.hpp"

namespace elab::property_tests {

struct Candidate {
  std::string text;
  std::string input;
  std::vector<std::string> features;  // that it needs, beside those that can be computed
  std::string stamp;
  std::function<std::string()> twin;  // the program without its fault, if it has one
  // What it must turn out to be. A generated program is aimed at a rule, or at none; a mutant is what the oracle says.
  std::optional<std::string> broken_rule;
  std::optional<Verdict> verdict;
  std::string objection;  // if it cannot do without the terms that it is to avoid
};

// For the record's seed, its discards so far and the terms that it avoids. The campaign must outlive it. Throws
// InputError.
Candidate candidate_for(Campaign const& campaign, Record const& record, bool wants_near_miss);

// Those of the vocabulary that a program of the campaign uses.
std::set<std::string> terms_in(Campaign const& campaign, std::string const& program);
Recipe without(Recipe recipe, std::vector<std::string> const& terms);

// The referee's, which must have the candidate's input; but with an objection if it is not what it must be.
Ruling ruling_on(Candidate const& candidate, Referee const& referee);

// Of `elab gen`.
std::string options_of_programs(Campaign const& campaign);
// Changes with anything that changes the program of a seed.
std::string identity_of_programs(Campaign const& campaign);

// Keeps the originals of one language, which it gives: the implementation's first that has any. Drops the cases that
// are illegal, of another profile, or known to fail. Throws InputError if none is left.
Language keep_what_suits(Breeding& breeding, conformance::Implementation const& implementation);

}  // namespace elab::property_tests
