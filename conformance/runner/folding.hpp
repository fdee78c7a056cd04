// Breaks the lines of a program that are too long for an implementation.
#pragma once

#include <cstddef>

#include "support/findings/language.hpp"
#include "support/profiles/profile.hpp"
#include "support/text/sources.hpp"

namespace elab::conformance {

// Makes no line longer than `width` bytes, and changes no symbol. A width of zero is any. False if it cannot be done.
bool fold_lines(Source& program, Language language, Profile const& profile, std::size_t width);

}  // namespace elab::conformance
