// A campaign: many generated or mutated programs, tried on one implementation.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "property-tests/campaigns/report.hpp"
#include "property-tests/generators/generate.hpp"
#include "property-tests/generators/mutation/mutation.hpp"

namespace elab::property_tests {

struct Campaign {
  Recipe recipe;
  std::uint64_t near_misses = 10;  // in a hundred
  std::uint64_t first_seed = 1;
  std::uint64_t count = 0;  // over all the shards; zero is no limit
  double seconds = 0;       // after which no program is begun; zero is no limit
  conformance::Shard shard;
  std::size_t jobs = 1;
  std::string out;
  std::vector<Fault> faults;
  bool reduces_known = true;         // even if the symptom alone tells the fault
  bool fails_fast = false;           // no program is begun after a failure that is not known
  std::optional<Breeding> breeding;  // if the programs are mutants; the recipe then gives only language and profile
  bool steers = true;                // away from what its common failures need

  // Whether a disagreement is reduced before it is saved.
  [[nodiscard]] bool reduces(Symptom const& symptom, std::string const& program) const;
};

struct CampaignEnd {
  Report report;
  std::string folder;         // of its journal and its cases
  std::uint64_t resumed = 0;  // how many of the records are from earlier runs
};

// Goes on from the journal of any earlier run. `progress` is called by one thread at a time. If the comparison's caps
// say that the work must stop, the report is of what has been done. Throws InputError.
CampaignEnd run_campaign(Campaign const& campaign, Comparison const& comparison,
                         std::function<void(Report const&)> const& progress);

}  // namespace elab::property_tests
