// Routine texts, and the formulas and calls by which routines are called (RR 5.4.1 to 5.4.3).
#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/extensions/extensions.hpp"

namespace elab::algol68 {

// RR 5.4.1.2: the routine is composed of the text and the environ that is necessary for it in E.
Value yield_of_routine_text(checked::RoutineText const& text, Environ* e) {
  return as_value(Scene{text.number, necessary_for(text.applied, e)});
}

// RR 5.4.2.2: the yield of a formula
Value yield_of_formula(checked::Call const& formula, Environ* e, Elaboration& m) {
  // The operator yields the routine R, in E.
  Value const r = yield_of(formula.routine, e, m);
  // The operands are elaborated collaterally, in an environ E1 that is established around E.
  Established const e1 = establish({.around = e, .according_to = formula.range}, m);
  std::span<Value const> const v = yields_of(formula.parameters, e1, m);
  // W is the yield of calling R in E1 with their yields, and may not be newer in scope than E.
  Value const w = calling(r, e1->scope, v, formula.span, m);
  return not_newer(m, w, e->scope, formula_scope, formula.span);
}

// RR 5.4.3.2.a: the yield of a call
Value yield_of_call(checked::Call const& call, Environ* e, Elaboration& m) {
  // The primary yields R in E. Collaterally, the parameters are elaborated in an environ E1 established around E.
  Established const e1 = establish({.around = e, .according_to = call.range}, m);
  Value r;
  std::span<Value const> v;
  collaterally(
      m, [&] { r = yield_of(call.routine, e, m); }, [&] { v = yields_of(call.parameters, e1, m); });
  // W is the yield of calling R in E1 with their yields, and may not be newer in scope than E.
  Value const w = calling(r, e1->scope, v, call.span, m);
  return not_newer(m, w, e->scope, call_scope, call.span);
}

// RR 5.4.3.2.b: the calling of a routine in an environ, which is given by its scope
Value calling(Value r, Scope e1, std::span<Value const> values, Span at, Elaboration& m) {
  Routine const routine = m.text_of(defined(r, at, "called"));
  // A routine of the preludes has a pseudo-comment as its unit, which needs no environ.
  if (routine.native != nullptr)
    return m.elaborate_pseudo_comment(routine.native, {m, values.data(), *routine.standard, at, e1});
  if (routine.text == nullptr) return calling_of_partial_routine(r, e1, values, at, m);

  // Establish E2 upon E1, around the environ of R, according to the declarative of its text, and with the values.
  Established const e2 =
      establish({.upon = e1, .around = as_scene(r).environ, .according_to = routine.text->range, .with = values}, m);
  // W is the yield in E2 of the unit of the text.
  m.step(at);
  try {
    return recursively(m, at, [&] { return yield_of(routine.text->unit, e2, m); });
  } catch (UndefinedAt& end) {
    note_call(end.finding, *routine.text, at);
    throw;
  }
}

// A pseudo-comment of transput is one inseparable action, but a routine of the program is no part of that.
Value call(Elaboration& m, Value routine, std::span<Value const> parameters, Scope scope, Span at) {
  auto const action = [&] { return calling(routine, scope, parameters, at, m); };
  bool const is_of_program = routine.is_defined() && m.text_of(routine).native == nullptr;
  return is_of_program ? m.apart_from_transput(action) : action();
}

}  // namespace elab::algol68
