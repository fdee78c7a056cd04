// Saves copying a row when its name is dereferenced, and going part by part through an assignment.
//
// The value shares the variable's elements. An assignment first sets the old element aside for it (machine/loans.hpp),
// so the value never seems to change, and costs nothing more if it is not looked at again.
#include "reference-interp/algol68/names.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

using checked::Form;

bool yields_name(checked::Unit const* unit) { return unit->mode->is(Head::Kind::reference); }

// For a name that is done with before anything else is elaborated.
Part passing_name(checked::Unit const* unit, Environ* e, Shortcuts& m) {
  return unit->form == Form::slice ? slice(unit->as<checked::Slice>(), false, e, m) : closure_of(unit, e, m);
}

// With `is_voided`, the name is not used again, so it is held only while the source is elaborated.
Part assigning(checked::Assignation const& assignation, bool is_voided, Environ* e, Shortcuts& m) {
  Part const source = closure_of(assignation.source, e, m);
  Part const destination = is_voided && source.is_quiet ? passing_name(assignation.destination, e, m)
                                                        : closure_of(assignation.destination, e, m);
  Mode const* const mode = assignation.mode->tail();
  if (mode->is_stowed() || mode->has_scope)
    return m.part([destination, source, mode, at = assignation.span](Environ* e, Shortcuts& m) {
      Value const n = destination.name(e, m);
      assign_quickly(source(e, m), n, mode, at, m);
      return n;
    });
  if (destination.way == Part::Way::variable)
    return m.part([destination, source](Environ* e, Shortcuts& m) {
      Value const n = destination.name(e, m);
      Value const w = source(e, m);
      cell_of(n) = w;
      return n;
    });
  return m.part([destination, source, mode, at = assignation.span](Environ* e, Shortcuts& m) {
    Value const n = destination(e, m);
    Value const w = source(e, m);
    if (n.is(Kind::name)) [[likely]] {
      make_refer(m.heap(), n, w);
    } else {
      assign(m, w, n, mode, at);
    }
    return n;
  });
}

}  // namespace

Part dereferencing(checked::Coercion const& form, Environ* e, Shortcuts& m) {
  if (form.mode->is_stowed())
    return m.part([&form, name = passing_name(form.unit, e, m)](Environ* e, Shortcuts& m) {
      Value const n = name.name(e, m);
      if (!n.is(Kind::name)) return dereference(m, n, form.mode, form.span);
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

// The operator reads the bounds at once and nothing else, so it can be shown the variable's own descriptor.
Part bounds_alone(checked::Coercion const& dereferencing, Environ* e, Shortcuts& m) {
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

Part assignation(checked::Assignation const& assignation, Environ* e, Shortcuts& m) {
  return assigning(assignation, false, e, m);
}

Part voiding(checked::Coercion const& form, Environ* e, Scope direct, Shortcuts& m) {
  if (form.unit->form == Form::assignation) return assigning(form.unit->as<checked::Assignation>(), true, e, m);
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
