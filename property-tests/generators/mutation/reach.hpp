// Which parts of a program its run reaches.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <utility>

#include "property-tests/reduction/edits.hpp"
#include "support/findings/limits.hpp"

namespace elab::property_tests {

// A mutant may well never end. The limit is on steps and not seconds, so every machine makes the same mutant.
inline constexpr Limits trial_limits{.steps = 200'000, .memory = std::size_t{64} << 20U};

class Reach {
 public:
  // Runs the program.
  Reach(std::string const& text, Language language, Profile const& profile, std::string const& input);

  // Whether a construct that lies in the stretch was begun. Always true if the program is illegal or met a limit.
  [[nodiscard]] bool has(Stretch stretch) const;

 private:
  std::optional<std::set<std::pair<std::size_t, std::size_t>>> begun_;
};

}  // namespace elab::property_tests
