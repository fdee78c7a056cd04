// Saves going back and forth between the layers for small units that programs are full of. Each closure here does just
// what its paragraph does, with whatever depends only on the text worked out beforehand.
#include "reference-interp/algol68/prelude/plain_values.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {

Part scene(std::uint32_t number, Environ const* necessary, Environ* e, Shortcuts& m) {
  return m.part(
      [number, address = address_of(necessary, e)](Environ* e, Shortcuts& /*m*/) {
        return as_value(Scene{number, address.environ(e)});
      },
      true);
}

Part format_text(checked::FormatText const& text, Environ* e, Shortcuts& m) {
  return scene(text.number, necessary_for(text.applied, e), e, m);
}

Part uniting(checked::Coercion const& form, Environ* e, Shortcuts& m) {
  Mode const* const mode = form.unit->mode;
  if (mode->is(Head::Kind::void_)) return by_paragraph(form, m);
  Part const part = closure_of(form.unit, e, m);
  if (mode->is_united()) return part;
  if (part.is_constant) return constant(part(e, m).with_mode(mode->number), m);
  return m.part([part, number = mode->number](Environ* e, Shortcuts& m) { return part(e, m).with_mode(number); },
                part.is_quiet);
}

Part widening(checked::Coercion const& form, Environ* e, Shortcuts& m) {
  Part const part = closure_of(form.unit, e, m);
  if (form.mode->is(Head::Kind::integral)) return part;  // an integer is held alike at every size
  bool const is_to_double = m.has_host_values && form.mode->is(Head::Kind::real) && form.mode->size == 0;
  Part const wider = m.part(
      [&form, part, is_to_double](Environ* e, Shortcuts& m) {
        Value const v = part(e, m);
        if (is_to_double && v.is(Kind::integer)) return Value::of_real(static_cast<double>(v.integer()));
        return v.is_defined() ? widened(m, v, form.unit->mode, form.mode, form.span) : Value::undefined();
      },
      part.is_quiet);
  return part.is_constant ? folded(wider, e, m) : wider;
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

Part conditional_function(checked::ConditionalFunction const& function, Environ* e, Scope direct, Shortcuts& m) {
  Part const left = closure_of(function.left, e, direct, m);
  Part const right = closure_of(function.right, e, direct, m);
  return m.part(
      [&function, conjunction = function.conjunction, left, right](Environ* e, Shortcuts& m) {
        Value const v = left(e, m);
        if (!v.is(Kind::boolean)) [[unlikely]]
          return defined(v, function.left->span, "tested");  // a jump
        return v.boolean() == conjunction ? right(e, m) : v;
      },
      left.is_quiet && right.is_quiet);
}

}  // namespace elab::algol68::shortcuts
