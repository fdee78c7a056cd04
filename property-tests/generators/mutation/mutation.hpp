// Makes new programs by changing existing ones.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "property-tests/generators/mutation/originals.hpp"
#include "support/profiles/profile.hpp"

namespace elab::property_tests {

// All that decides a mutant, apart from its seed.
struct Breeding {
  std::vector<Original> originals;
  std::vector<Original> partners;    // to splice in; with none, the originals serve
  std::vector<std::string> without;  // names of mutators
  std::optional<Profile> profile;    // in place of each original's own
  std::string paths;                 // of the originals and the partners, as options

  // As options of `elab gen`.
  [[nodiscard]] std::string options() const;
};

struct Mutant {
  Original const* original = nullptr;
  std::string text;
  std::vector<std::string> changes;   // the names of the mutators, in their order
  std::vector<std::string> features;  // that the headers of its cases declare
  std::string options;                // of `elab gen`, which with the seed make it again from its own files
};

// The names of the mutators of all the languages.
std::vector<std::string> mutator_names();

// The seed chooses among the originals. Throws InputError if none can be changed.
Mutant mutant_of(Breeding const& breeding, std::uint64_t seed);

// What the oracle says of the mutant, as a sentence.
std::string verdict_on(Mutant const& mutant, Breeding const& breeding);

}  // namespace elab::property_tests
