// Searches the declarations around a phrase for those that it may apply.
#include "property-tests/generators/algol68/context.hpp"

namespace elab::property_tests::algol68 {

bool Context::is_in_routine() const {
  for (Property const* property = nest; property != nullptr; property = property->older)
    if (property->role == Role::routine) return true;
  return false;
}

bool Context::may_apply(int declared) const {
  for (Property const* property = nest; property != nullptr; property = property->older)
    if (property->role == Role::routine && property->scope < declared && declared <= property->depth) return false;
  return true;
}

std::vector<Property const*> Context::visible(Role role) const {
  constexpr std::size_t usual_count = 32;
  std::vector<Property const*> found;
  found.reserve(usual_count);
  std::vector<std::string_view> hidden;
  int deepest = depth;
  bool is_outside_routine = false;
  for (Property const* property = nest; property != nullptr; property = property->older) {
    if (property->role == Role::hidden) hidden.emplace_back(property->name);
    if (property->role == Role::routine) {
      deepest = std::min(deepest, property->scope);
      is_outside_routine = true;
    }
    if (property->role != role || property->depth > deepest || std::ranges::count(hidden, property->name) != 0)
      continue;
    // A routine that took a routine from a name could come to call itself for ever.
    if (is_outside_routine && role == Role::identifier && property->mode->has_routine_in_name) continue;
    found.push_back(property);
  }
  return found;
}

}  // namespace elab::property_tests::algol68
