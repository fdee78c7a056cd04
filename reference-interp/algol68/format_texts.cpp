// Format texts, whose units are made into routines for transput to call (RR 10.3.4.1.2).
#include "reference-interp/algol68/constructs.hpp"

namespace elab::algol68 {

// RR 10.3.4.1.2.a: the pieces are those of the syntax tree, and all the routines share one environ.
Value yield_of_format_text(checked::FormatText const& text, Environ* e) {
  return as_value(Scene{text.number, necessary_for(text.applied, e)});
}

// Each routine is called by deproceduring (6.3.2).
Value yield_of_format_unit(Elaboration& m, Value format, std::size_t index, Scope scope) {
  Scene const scene = as_scene(format);
  checked::FormatText const& text = *m.program().format_texts[scene.construct];
  checked::Unit const* const unit = text.units[index];
  Established const e2 = establish({.upon = scope, .around = scene.environ, .according_to = text.range}, m);
  m.step(unit->span);
  Value const w = recursively(m, unit->span, [&] { return yield_of(unit, e2, m); });
  return not_newer(m, w, scope, deproceduring_scope, unit->span);
}

}  // namespace elab::algol68
