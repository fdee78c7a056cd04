// Lets a property test shrink a program that breaks it.
#pragma once

#include <rapidcheck/Shrinkable.h>

#include <string>

#include "support/findings/language.hpp"
#include "support/profiles/profile.hpp"

namespace elab::property_tests {

// A program as RapidCheck shrinks it. The profile must outlive it.
rc::Shrinkable<std::string> shrinkable_program(std::string text, Language language, Profile const& profile);

}  // namespace elab::property_tests
