// The text of a profile's preludes, for a person to read.
#pragma once

#include <string>
#include <string_view>

#include "support/profiles/profile.hpp"

namespace elab::algol68 {

// RR 10.1.2: the preludes and the particular-postlude of a profile, as 10.1.3 makes them, with a declaration on each
// line. With a `section`, only the declarations of it and of its subsections; throws InputError if there are none.
std::string listing_of_preludes(Profile const& profile, std::string_view section = {});

}  // namespace elab::algol68
