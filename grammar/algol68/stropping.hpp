// The stroppings that Elab reads and writes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace elab::algol68 {

// RR 9.4.2.2.b: the ways in which a text can mark its bold words.
enum class Stropping : std::uint8_t { upper, point, res, quote, supper };

// In the order of the enumeration.
std::vector<std::string> stropping_names();
std::string name_of(Stropping stropping);
std::optional<Stropping> stropping_named(std::string_view name);

}  // namespace elab::algol68
