// Serial clauses, and the establishing of every environ (RR 3.2.2).
#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"

namespace elab::algol68 {

using checked::Property;
using checked::Range;

// RR 3.2.2.a: the yield of a serial-clause
Value yield_of_serial_clause(checked::SerialClause const& clause, Environ* e, Elaboration& m) {
  // Establish an environ around E according to the clause.
  Established const inner = establish({.around = e, .according_to = clause.range}, m);
  // Elaborate its series there, or whichever series a jump puts in its place.
  Value const yield = yield_of_series_or_replacement(clause, inner, m);
  // The yield may not be newer in scope than E.
  return not_newer(m, yield, e->scope, yield_scope, clause.span);
}

// RR 3.2.2.b: the environ that is established upon E1, around E2, according to C, and with some values
Established establish(Establishment const& how, Elaboration& m) {
  Range const& c = *how.according_to;
  // If E1 is not given, it is E2.
  Scope const e1 = how.upon.value_or(how.around->scope);
  // E is newer in scope than E1, and is composed of E2 and a new locale for the properties of C.
  Environ* const e = m.heap().allocate(c.properties.size(), e1 + 1);
  e->link = how.around;
  e->origin = c.number;

  // E is nonlocal in case A if C has nothing but priorities and labels, and in case B unless C is a declarative.
  bool const is_nonlocal = c.kind == Range::Kind::establishing_clause
                               ? !c.has_prelude && std::ranges::all_of(c.properties, &Property::is_priority_or_label)
                               : c.kind == Range::Kind::for_part || c.kind == Range::Kind::specification;
  e->role = is_nonlocal ? Environ::Role::nonlocal_environ : Environ::Role::environ;
  Established established(e, m.enter(e));

  // Case A: C is an establishing-clause.
  if (c.kind == Range::Kind::establishing_clause) {
    for (Property const* property : c.properties) {
      // A mode-indication accesses its actual-declarer, with the environ that is necessary for that in E.
      if (property->kind == Property::Kind::indication) {
        checked::ModeDefinition const& definition = m.program().mode_definitions[property->construct];
        ascribe(as_value(Scene{property->construct, necessary_for(definition.applied, e)}), *property, e, m);
      }
      // A label accesses the series that it begins, with E.
      if (property->kind == Property::Kind::label) ascribe(as_value(Scene{property->construct, e}), *property, e, m);
    }
    return established;
  }

  // Case B: C is a declarative, a for-part or a specification. Its identifiers access the values, in order.
  // Other cases: C is absent, so there are none.
  for (Property const* property : c.properties) ascribe(how.with[property->place], *property, e, m);
  return established;
}

// RR 3.2.2.c: the yield of a series
Value yield_of_series(std::span<checked::Phrase const> series, Environ* e, Elaboration& m) {
  // A declaration, or a unit that a go-on-token follows, is elaborated, and the yield is that of the series after it.
  for (; !series.front().completes; series = series.subspan(1)) yield_of(series.front().unit, e, m);
  // Any other unit gives the yield.
  return yield_of(series.front().unit, e, m);
}

}  // namespace elab::algol68
