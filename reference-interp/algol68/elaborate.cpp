// Chooses the layer that elaborates a program. No other file outside shortcuts/ knows that there are any.
#include "reference-interp/algol68/elaborate.hpp"

#include <mpfr.h>

#include <memory>

#include "reference-interp/algol68/extensions/extensions.hpp"
#include "reference-interp/algol68/shortcuts/shortcuts.hpp"
#include "reference-interp/algol68/shortcuts/watched_rows.hpp"
#include "reference-interp/algol68/watching/watching.hpp"

namespace elab::algol68 {
namespace {

template <class Literal, class Quick>
std::unique_ptr<Elaboration> literal_or_quick(checked::Program const& program, machine::Setting const& setting) {
  if (setting.is_literal) return std::make_unique<Literal>(program, setting);
  return std::make_unique<Quick>(program, setting);
}

std::unique_ptr<Elaboration> elaboration_for(checked::Program const& program, machine::Setting const& setting) {
  using shortcuts::SharingRows;
  if (setting.observer != nullptr) return literal_or_quick<Traced, SharingRows<Traced>>(program, setting);
  if (setting.chooser != nullptr) return literal_or_quick<Merged, SharingRows<Merged>>(program, setting);
  return literal_or_quick<Elaboration, shortcuts::Shortcuts>(program, setting);
}

}  // namespace

void elaborate(checked::Program const& program, machine::Setting const& setting) {
  // MPFR keeps constants for each thread, and does not free them when that ends.
  struct Constants {
    ~Constants() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
  } const constants;
  std::unique_ptr<Elaboration> const m = elaboration_for(program, setting);
  setting.keeps_going ? elaborate_past_breaches(*m) : m->elaborate_program();
}

}  // namespace elab::algol68
