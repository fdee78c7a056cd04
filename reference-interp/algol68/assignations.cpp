// Assignations, and what it is to assign a value to a name (RR 5.2.1.2).
#include <fmt/core.h>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/names.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule assign_nil{"a68.assign-nil", "5.2.1.2.b"};
constexpr Rule assign_scope{"a68.assign-scope", "5.2.1.2.b"};
constexpr Rule assign_bounds{"a68.assign-bounds", "5.2.1.2.b"};

// An undefined value has some descriptor, but nothing says that it is the right one.
void require_identical_descriptors(Value w, Descriptor const& v, Span at) {
  if (w.is_defined() && have_identical_bounds(*descriptor_of(w), v)) return;
  undefined(assign_bounds, at,
            fmt::format("{} is assigned to a name for a row with the bounds {}",
                        w.is_defined() ? "a row with the bounds " + bounds_as_text(*descriptor_of(w))
                                       : "an undefined row, which may have any bounds,",
                        bounds_as_text(v)));
}

void assign_by_cases(Value w, Value n, Mode const* mode, Span at, Elaboration& m);

// Each element that an index selects in W is assigned to the subname that it selects in N.
void assign_elements(Value w, Value n, Mode const* mode, Span at, Elaboration& m) {
  for (std::size_t i = 0, count = descriptor_of(w)->count(); i < count; ++i)
    assign_by_cases(element_of(w, i, m), subname_for(i, n), mode->tail(), at, m);
}

// Case C for an undefined W. It may have elements, each of them undefined, so the ghost is assigned one in their stead.
void assign_undefined_row(Value n, Mode const* mode, Span at, Elaboration& m) {
  refer_to_row_of_variants(n, std::vector<Dimension>(descriptor_in(n).rank, {1, 0}), n, mode, m);
  assign_by_cases(Value::undefined(), subname_for(0, n), mode->tail(), at, m);
  descriptor_of(cell_of(n))->role = Descriptor::Role::undefined_descriptor;
}

// RR 5.2.1.2.b, the cases. What is required of W and N then holds for their parts too.
void assign_by_cases(Value w, Value n, Mode const* mode, Span at, Elaboration& m) {
  if (mode->is(Head::Kind::structure)) {
    // Case A: each field of W is assigned to its subname of N.
    for (Field const& field : fields_of(mode))
      assign_by_cases(field_of(w, field, m), subname_for(field, n), field.mode, at, m);
  } else if (is_fixed(n)) {
    // Case B: W must have the descriptor of the old value. Its elements are assigned to the subnames that N has.
    require_identical_descriptors(w, descriptor_in(n), at);
    assign_elements(w, n, mode, at, m);
  } else if (is_flexible(n)) {
    // Case C: N is made to refer to a row with the descriptor of W, of variants of an element of the old value, or of
    // its ghost. N is endowed with new subnames, and the elements of W are assigned to those.
    if (!w.is_defined()) return assign_undefined_row(n, mode, at, m);
    refer_to_row_of_variants(n, descriptor_of(w)->dimensions(), n, mode, m);
    assign_elements(w, n, mode, at, m);
  } else {
    // Other cases: N is made to refer to W.
    make_refer(m.heap(), n, w);
  }
}

}  // namespace

// RR 5.2.1.2.a
Value yield_of_assignation(checked::Assignation const& assignation, Environ* e, Elaboration& m) {
  // The destination yields N and the source yields W, collaterally.
  Value n;
  Value w;
  collaterally(
      m, [&] { n = yield_of(assignation.destination, e, m); }, [&] { w = yield_of(assignation.source, e, m); });
  // W is assigned to N, which is the yield.
  assign(m, w, n, assignation.mode->tail(), assignation.span);
  return n;
}

// RR 5.2.1.2.b: W is assigned to N, in one inseparable action.
void assign(Elaboration& m, Value w, Value n, Mode const* mode, Span at) {
  // N may not be nil.
  not_nil(n, assign_nil, at, "assigned to");
  m.before_assigning(n, w, mode->fields, at);
  // W may not be newer in scope than N.
  if (Value const newer = machine::part_newer_than(w, scope_of_name(n)); newer.is_defined())
    breach_of_scope(m, newer, assign_scope, at, "the value is newer in scope than the name that it is assigned to",
                    {note_on_scope(m, newer, "the value"), note_on_scope(m, n, "the destination")});
  assign_by_cases(w, n, mode, at, m);
}

}  // namespace elab::algol68
