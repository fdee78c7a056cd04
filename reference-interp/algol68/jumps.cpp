// Jumps, which put one series in the place of another (RR 5.4.4.2).
#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"

namespace elab::algol68 {

// RR 5.4.4.2, case A. In case B the checker has made the new routine-text, for which E1 is the necessary environ.
void elaborate_jump(checked::Jump const& jump, Environ* e, Elaboration& m) {
  // The label yields a scene: a series S2 and an environ E1.
  Scene const s2 = as_scene(yield_of_indicator(*jump.label, jump.span, e));
  m.step(jump.span);
  // Whichever series of the label's serial-clause is being elaborated in E1 is terminated, with all its actions.
  throw Termination{{jump.span, s2.environ->scope}, s2};
}

// RR 5.4.4.2, case A, as the serial-clause meets it
Value yield_of_series_or_replacement(checked::SerialClause const& clause, Environ* e1, Elaboration& m) {
  std::span<checked::Phrase const> const s1 = clause.series;
  if (std::ranges::count(clause.range->properties, checked::Property::Kind::label, &checked::Property::kind) == 0)
    return yield_of_series(s1, e1, m);
  for (std::span<checked::Phrase const> series = s1;;) {
    try {
      return yield_of_series(series, e1, m);
    } catch (Termination const& jump) {
      if (jump.replacement.environ != e1) throw;
      // S2 in E1 is elaborated in the place of S1.
      series = s1.subspan(jump.replacement.construct);
    }
  }
}

}  // namespace elab::algol68
