// Saves copying a row when its name is dereferenced, and going part by part through an assignment.
//
// The value shares the variable's elements. An assignment first sets the old element aside for it (machine/loans.hpp),
// so the value never seems to change, and costs nothing more if it is not looked at again.
#include "reference-interp/algol68/names.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"
#include "reference-interp/algol68/shortcuts/displays.hpp"

namespace elab::algol68::shortcuts {
namespace {

using checked::Form;

bool yields_name(checked::Unit const* unit) { return unit->mode->is(Head::Kind::reference); }

// For a name that is done with before anything else is elaborated.
Part passing_name(checked::Unit const* unit, Environ* e, Shortcuts& m) {
  return unit->form == Form::slice ? slice(unit->as<checked::Slice>(), false, e, m) : closure_of(unit, e, m);
}

}  // namespace

Part dereferencing(checked::Coercion const& form, Environ* e, Shortcuts& m) {
  if (form.mode->is_stowed())
    return m.part([&form, name = passing_name(form.unit, e, m),
                   last = is_worth_keeping(form.mode) ? &m.heap().keep({}) : nullptr](Environ* e, Shortcuts& m) {
      Value const n = name.name(e, m);
      if (!n.is(Kind::name)) return dereference(m, n, form.mode, form.span);
      if (last != nullptr) return referred_again(n, form.mode->fields, *last, m);
      return referred_stowed(m.heap(), n, form.mode->fields, machine::Recall::when_needed);
    });
  if (form.unit->form == Form::slice && yields_name(form.unit->as<checked::Slice>().primary))
    return slice(form.unit->as<checked::Slice>(), true, e, m);
  if (form.unit->form == Form::selection && yields_name(form.unit->as<checked::Selection>().secondary))
    return selection(form.unit->as<checked::Selection>(), true, e, m);
  Part const name = closure_of(form.unit, e, m);
  if (name.way == Part::Way::variable) return referred_by_variable(name, m);
  return m.part(
      [&form, name](Environ* e, Shortcuts& m) {
        Value const n = name(e, m);
        return n.is(Kind::name) ? cell_of(n) : dereference(m, n, form.mode, form.span);
      },
      name.is_quiet);
}

// Nothing can be assigned meanwhile, so the operator can be shown the variable's own descriptor.
Part own_row(checked::Coercion const& dereferencing, Environ* e, Shortcuts& m) {
  Part const name = passing_name(dereferencing.unit, e, m);
  return m.part(
      [&dereferencing, name](Environ* e, Shortcuts& m) {
        Value const n = name.name(e, m);
        if (n.is(Kind::name) && !refers_to_undefined_row(n)) [[likely]]
          return row_of(descriptor_of(cell_of(n)));
        return dereference(m, n, dereferencing.mode, dereferencing.span);
      },
      name.is_quiet);
}

// With `is_voided`, the name is not used again, so it is held only while the source is elaborated.
Part assignation(checked::Assignation const& assignation, bool is_voided, Environ* e, Scope direct, Shortcuts& m) {
  Source const whole_source(assignation.source, e, direct, m);
  Part const& source = whole_source.part();
  Part const destination = is_voided && source.is_quiet ? passing_name(assignation.destination, e, m)
                                                        : closure_of(assignation.destination, e, m);
  Mode const* const mode = assignation.mode->tail();
  if (mode->is_stowed() || mode->has_scope)
    return m.part([destination, whole_source, mode, at = assignation.span](Environ* e, Shortcuts& m) {
      Source::Room room;
      Value const n = destination.name(e, m);
      Value const w = whole_source(room, e, m);
      if (w.is(Kind::jumped)) [[unlikely]]
        return w;
      assign_quickly(w, n, mode, at, m);
      return n;
    });
  Part const general = m.part([destination, source, mode, at = assignation.span](Environ* e, Shortcuts& m) {
    Value const n = destination.name(e, m);
    Value const w = source(e, m);
    if (w.is(Kind::jumped)) [[unlikely]]
      return w;
    if (n.is(Kind::name)) [[likely]] {
      make_refer(m.heap(), n, w);
    } else {
      assign(m, w, n, mode, at);
    }
    return n;
  });
  if (destination.way != Part::Way::variable) return general;
  return m.part([destination, source, &general = *general.node](Environ* e, Shortcuts& m) {
    Value& variable = destination.place.cell(e);
    if (variable.is(Kind::vacant)) [[unlikely]]
      return general(e, m);
    Value const w = source(e, m);
    if (w.is(Kind::jumped)) [[unlikely]]
      return w;
    variable = w;
    return destination.name_of(variable);
  });
}

Part voiding(checked::Coercion const& form, Environ* e, Scope direct, Shortcuts& m) {
  if (form.unit->form == Form::assignation)
    return assignation(form.unit->as<checked::Assignation>(), true, e, direct, m);
  return closure_of(form.unit, e, direct, m);
}

// What has been assigned before a misfit is found changes no fixed bounds, so the paragraph finds the same one.
void assign_quickly(Value w, Value n, Mode const* mode, Span at, Shortcuts& m) {
  if (n.is(Kind::name) && !(mode->has_scope && is_newer(w, scope_of_name(n)))) [[likely]] {
    if (!mode->is_stowed()) return make_refer(m.heap(), n, w);
    if (!machine::assign(m.heap(), n, w, mode->fields)) return;
  }
  assign(m, w, n, mode, at);
}

}  // namespace elab::algol68::shortcuts
