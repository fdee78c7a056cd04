// Selections, which take a field from a structure, or from each element of a row of them (RR 5.3.1.2).
#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/names.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule select_nil{"a68.select-nil", "5.3.1.2"};

}  // namespace

// RR 5.3.1.2: V is the yield of the secondary.
Value yield_of_selection(checked::Selection const& selection, Environ* e, Elaboration& m) {
  return selected_by(selection, yield_of(selection.secondary, e, m), m);
}

// RR 5.3.1.2, from there on
Value selected_by(checked::Selection const& selection, Value v, Elaboration& m) {
  Field const field = fields_of(selection.structure)[selection.field];
  Mode const* const mode = selection.secondary->mode;
  if (!mode->is(Head::Kind::reference)) {
    // W is the field that is selected in a structured value, or the multiple value that is selected in a multiple one.
    if (mode->is(Head::Kind::structure) || !v.is_defined()) return field_of(v, field, m);
    return row_of(selected_by_tag(field, *descriptor_of(v), m));
  }
  // A name may not be nil.
  not_nil(v, select_nil, selection.span, "selected from");
  // W is the subname that is selected in a structured name, or the name that is generated from a name for a row.
  if (mode->tail()->is(Head::Kind::structure)) return subname_for(field, v);
  return generated_name(m.heap(),
                        selected_by_tag(field, descriptor_referred_to(m, v, selection.span, "selected from"), m));
}

}  // namespace elab::algol68
