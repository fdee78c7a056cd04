// Shrinks a program for as long as it stays interesting.
#pragma once

#include <functional>
#include <string>

#include "support/findings/language.hpp"
#include "support/profiles/profile.hpp"

namespace elab::property_tests {

// The shortest program that edits lead to, each of which leaves it `interesting`. No text is asked about twice.
std::string shrunk(std::string text, Language language, Profile const& profile,
                   std::function<bool(std::string const&)> const& is_interesting);

}  // namespace elab::property_tests
