// What a case may assume of the choices that the Report leaves to an implementation.
#pragma once

#include <span>
#include <string_view>

#include "support/profiles/profile.hpp"

namespace elab::conformance {

// A case lists the name under `features`. It says nothing of an implementation whose profile breaks the assumption.
struct Assumption {
  std::string_view name;
  std::string_view summary;
  bool (*holds)(Profile const&);
};

std::span<Assumption const> assumptions();

}  // namespace elab::conformance
