// One copy of the standard profile, for all that need it.
#pragma once

#include "support/profiles/profile.hpp"

namespace elab {

// The profile `standard`, read once.
inline Profile const& standard() {
  static Profile const profile = Profile::load("standard");
  return profile;
}

}  // namespace elab
