// Saves going back and forth between the layers for small units that programs are full of. Each closure here does just
// what its paragraph does, with whatever depends only on the text worked out beforehand.
#include "reference-interp/algol68/prelude/plain_values.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {

// One that is too large is undefined only if it is elaborated.
Part denotation(checked::Denotation const& denotation, Shortcuts& m) {
  try {
    return constant(yield_of_denotation(denotation, m), m);
  } catch (UndefinedAt const&) {
    return by_paragraph(denotation, m);
  } catch (LimitReached const&) {
    return by_paragraph(denotation, m);
  }
}

Part uniting(checked::Coercion const& form, Environ* e, Shortcuts& m) {
  Mode const* const mode = form.unit->mode;
  if (mode->is(Head::Kind::void_)) return by_paragraph(form, m);
  Part const part = closure_of(form.unit, e, m);
  if (mode->is_united()) return part;
  if (part.way == Part::Way::constant) return constant(part.constant.with_mode(mode->number), m);
  return m.part([part, number = mode->number](Environ* e, Shortcuts& m) { return part(e, m).with_mode(number); },
                part.is_quiet);
}

Part widening(checked::Coercion const& form, Environ* e, Shortcuts& m) {
  Part const part = closure_of(form.unit, e, m);
  if (form.mode->is(Head::Kind::integral)) return part;  // an integer is held alike at every size
  bool const is_to_double = m.has_host_values && form.mode->is(Head::Kind::real) && form.mode->size == 0;
  return m.part([&form, part, is_to_double](Environ* e, Shortcuts& m) {
    Value const v = part(e, m);
    if (is_to_double && v.is(Kind::integer)) return Value::of_real(static_cast<double>(v.integer()));
    return v.is_defined() ? widened(m, v, form.unit->mode, form.mode, form.span) : Value::undefined();
  });
}

Part identity_relation(checked::IdentityRelation const& relation, Environ* e, Shortcuts& m) {
  Part const left = closure_of(relation.left, e, m);
  return m.part([&relation, left, right = closure_of(relation.right, e, m)](Environ* e, Shortcuts& m) {
    Value const n1 = left(e, m);
    Value const n2 = right(e, m);
    if (!n1.is_defined() || !n2.is_defined()) are_the_same(n1, n2, relation, m);
    bool const is_same =
        n1.kind() == n2.kind() && (n1.is(Kind::nil) || (n1.block() == n2.block() && n1.index() == n2.index()));
    return Value::of_boolean(is_same != relation.negated);
  });
}

Part conditional_function(checked::ConditionalFunction const& function, Environ* e, Shortcuts& m) {
  Part const left = closure_of(function.left, e, m);
  return m.part([&function, left, right = closure_of(function.right, e, m)](Environ* e, Shortcuts& m) {
    bool const truth = defined(left(e, m), function.left->span, "tested").boolean();
    return truth == function.conjunction ? right(e, m) : Value::of_boolean(truth);
  });
}

}  // namespace elab::algol68::shortcuts
