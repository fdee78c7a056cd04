// What a generated program needs to be one for GCC's ga68: SUPPER stropping, no transput but `puts`, and modules.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "property-tests/generators/choices.hpp"

namespace elab::property_tests::algol68 {

// Whether programs under this profile print by `puts`.
bool is_for_gnu(std::optional<Profile> const& profile);
// The features and terms that such a program must do without.
std::span<std::string_view const> lacked_by_gnu();

// The declarations that stand in for `print`, `newline` and `whole`.
std::vector<std::string> own_transput();

// Puts PUB before a declaration, and before both if an operation and its priority are declared together.
std::string published(std::string declaration);

// The program whose clause accesses modules with these preludes, and then the files of those modules.
std::string with_modules(Choices& choices, std::string const& clause, std::vector<std::string> const& preludes);

// The whole text, with its transput renamed to that of `own_transput`, and in the profile's stropping.
std::string as_gnu_text(std::string text, Profile const& profile);

}  // namespace elab::property_tests::algol68
