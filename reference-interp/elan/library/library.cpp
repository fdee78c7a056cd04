// Gathers the routines of the library, and tells which of them use the surroundings.
#include "reference-interp/elan/library/library.hpp"

#include <algorithm>
#include <utility>

#include "reference-interp/elan/execute.hpp"

namespace elab::elan {
namespace {

constexpr Rule argument_outside_domain{"elan.outside-domain", "library"};

// These stand among routines that use the surroundings, but neither change those nor depend on a change.
bool is_independent(std::string_view head) {
  constexpr std::string_view names[] = {"PROC screen ", "PROC input", "PROC output", "PROC argument", "PROC assert"};
  return std::ranges::any_of(names, [&](std::string_view name) { return head.find(name) != std::string_view::npos; });
}

LibraryRoutines all_routines() {
  LibraryRoutines all;
  for (auto const part : {routines_for_numbers, routines_for_texts, routines_for_conversions})
    for (LibraryRoutine const& routine : part()) all.push_back(routine);
  for (auto const part : {routines_for_screen, routines_for_files, routines_for_control})
    for (LibraryRoutine const& routine : part()) all.emplace_back(routine).is_transput = !is_independent(routine.head);
  return all;
}

}  // namespace

LibraryRoutines const& library_routines() {
  static LibraryRoutines const routines = all_routines();
  return routines;
}

LibraryHeads const& library_heads() {
  static LibraryHeads const heads = [] {
    LibraryHeads all;
    for (LibraryRoutine const& routine : library_routines()) all.push_back({routine.head, routine.offered});
    return all;
  }();
  return heads;
}

void outside_domain(Calling const& c, std::string message) {
  undefined(argument_outside_domain, c.at, std::move(message));
}

}  // namespace elab::elan
