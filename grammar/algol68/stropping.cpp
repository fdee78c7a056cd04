// Converts between a stropping and its name.
#include "grammar/algol68/stropping.hpp"

#include <algorithm>

namespace elab::algol68 {

std::vector<std::string> stropping_names() { return {"upper", "point", "res", "quote", "supper"}; }

std::string name_of(Stropping stropping) { return stropping_names().at(static_cast<std::size_t>(stropping)); }

std::optional<Stropping> stropping_named(std::string_view name) {
  std::vector<std::string> const names = stropping_names();
  auto const found = std::ranges::find(names, name);
  if (found == names.end()) return std::nullopt;
  return static_cast<Stropping>(found - names.begin());
}

}  // namespace elab::algol68
