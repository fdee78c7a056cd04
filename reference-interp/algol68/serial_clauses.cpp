#include "reference-interp/algol68/constructs.hpp"

// RR 3.2.2, and the jumps of 5.4.4.2 that put one series in the place of another.
namespace elab::algol68 {
namespace {

constexpr Rule yield_scope{"a68.yield-scope", "3.2.2.a"};

// Thrown by a jump that has more than clauses to terminate.
struct Termination : machine::Termination {
  checked::Label const* label;
  Environ const* environ_of_label;
};

// RR 3.2.2.c
Value yield_of_series(checked::Phrase const* phrase, Environ* e, Elaboration& m) {
  for (; !phrase->completes; ++phrase)
    if (Value const yield = yield_of(phrase->unit, e, m); yield.is(Kind::jumped)) [[unlikely]]
      return yield;
  return yield_of(phrase->unit, e, m);
}

// RR 5.4.4.2, case A
Value yield_of_series_or_replacement(checked::SerialClause const& clause, Environ* e, Elaboration& m) {
  for (std::size_t first = 0;;) {
    try {
      Value const yield = yield_of_series(&clause.series[first], e, m);
      if (!yield.is(Kind::jumped)) return yield;
      auto const* const label = static_cast<checked::Label const*>(yield.label());
      if (label->range != clause.range) return yield;
      first = label->phrase;
    } catch (Termination const& jump) {
      if (jump.environ_of_label != e) throw;
      first = jump.label->phrase;
    }
  }
}

// RR 3.2.2.a
template <bool has_labels>
Value yield_of_serial_clause(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& clause = unit.as<checked::SerialClause>();
  return in_environ(*clause.range, e->scope, e, m, [&clause, &m](Environ* inner) {
    Value const yield =
        has_labels ? yield_of_series_or_replacement(clause, inner, m) : yield_of_series(clause.series.data(), inner, m);
    return clause.mode->has_scope ? not_newer(m, yield, inner->link->scope, yield_scope, clause.span) : yield;
  });
}

Value yield_of_bare_series(checked::Unit const& unit, Environ* e, Elaboration& m) {
  return yield_of_series(unit.as<checked::SerialClause>().series.data(), e, m);
}

Value jump_directly(checked::Unit const& unit, Environ* /*e*/, Elaboration& m) {
  m.step(unit.span);
  return Value::jumped(unit.as<checked::Jump>().label);
}

Value jump_by_termination(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& jump = unit.as<checked::Jump>();
  m.step(jump.span);
  Environ const* const environ_of_label = machine::outward(e, jump.reach.hops);
  throw Termination{{jump.span, environ_of_label->scope}, jump.label, environ_of_label};
}

}  // namespace

Elaborator for_serial_clause(checked::SerialClause const& clause) {
  if (!is_established(clause.range)) return yield_of_bare_series;
  return clause.has_labels ? yield_of_serial_clause<true> : yield_of_serial_clause<false>;
}

Elaborator for_jump(checked::Jump const& jump) { return jump.direct ? jump_directly : jump_by_termination; }

}  // namespace elab::algol68
