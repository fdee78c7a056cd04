// The known faults of an implementation, by which a campaign tells old disagreements from new ones.
#pragma once

#include <string>
#include <vector>

#include "property-tests/campaigns/disagreement.hpp"

namespace elab::property_tests {

// A bug that an implementation is known to have; docs/differential-testing.md gives the file's format.
struct Fault {
  std::string name;
  std::string section;
  std::vector<std::string> results;
  // Extended regular expressions: one for the symptom's gist, and any number for the reduced program.
  std::string says;
  std::vector<std::string> has;
  std::vector<std::string> features;  // of the generator, without which it is seldom met
  std::string shown_by;               // the name of a case of the suite, or empty
};

// These throw InputError.
std::vector<Fault> read_faults(std::string const& path);
// Those that its description and its bases name, and then those that Elab ships for them.
std::vector<Fault> faults_of(conformance::Implementation const& implementation);

// The first that fits, or null.
Fault const* fault_behind(Symptom const& symptom, std::string const& reduced_program, std::vector<Fault> const& faults);

}  // namespace elab::property_tests
