#include "reference-interp/elan/library/library.hpp"

#include "reference-interp/elan/execute.hpp"

namespace elab::elan {
namespace {

constexpr Rule argument_outside_domain{"elan.outside-domain", "library"};

LibraryRoutines all_routines() {
  LibraryRoutines all;
  for (auto const part : {routines_for_numbers, routines_for_texts, routines_for_conversions})
    for (LibraryRoutine const& routine : part()) all.push_back(routine);
  for (auto const part : {routines_for_screen, routines_for_files, routines_for_control})
    for (LibraryRoutine const& routine : part()) all.emplace_back(routine).is_transput = true;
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
