// What a campaign found: a record of each program, and the groups of disagreements.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "conformance/cases/shard.hpp"
#include "property-tests/campaigns/faults.hpp"

namespace elab::property_tests {

// What became of one program of a campaign.
struct Record {
  std::uint64_t number = 0;  // its seed, unless the program of that seed was discarded
  std::uint64_t seed = 0;
  std::vector<std::string> discarded;  // why each program before it was
  bool is_near_miss = false;
  Symptom symptom;
  std::string detail;
  std::string program;               // of a disagreement, once reduced
  std::string path;                  // of its case
  std::vector<std::string> avoided;  // the terms that the campaign kept out of its program
};

// Disagreements that seem to have one cause.
struct Group {
  std::string name;  // of a known fault, or else the symptom and the constructs
  bool is_known = false;
  std::vector<std::uint64_t> seeds;
  Record shortest;
};

struct Report {
  std::string implementation;
  std::string options;  // all that the shards of a campaign share
  conformance::Shard shard;
  std::uint64_t passed = 0;
  std::uint64_t discarded = 0;
  std::vector<Group> groups;  // by name
  std::uint64_t inconclusive = 0;
  std::string version;               // of the Elab that made it; empty in an older report
  std::vector<std::string> avoided;  // the terms that the campaign steered away from

  void add(Record const& record, std::vector<Fault> const& faults);
  [[nodiscard]] std::vector<Group const*> largest_first() const;
  [[nodiscard]] std::uint64_t total() const { return passed + failed() + inconclusive; }
  [[nodiscard]] std::uint64_t failed() const;
  [[nodiscard]] std::uint64_t known_failures() const;
  [[nodiscard]] std::string text() const;
};

// Throws InputError unless they are all the shards of one campaign.
Report merged(std::vector<Report> const& shards);

}  // namespace elab::property_tests
