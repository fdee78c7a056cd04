// How an indicator comes to access a value or a scene, and how that is found again (RR 4.8.2, 7.2.2.c).
#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/standard_environment.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule nothing_ascribed{"a68.not-ascribed", "4.8.2.b"};

// The locale of the preludes, in the order of Program::standards. A cell is null until its indicator is first applied.
struct StandardLocale : PreludeState {
  explicit StandardLocale(Elaboration& /*m*/) {}
  std::vector<Value const*> cells;
};

Value yield_of_source(checked::Standard const& standard, Span at, Elaboration& m) {
  PseudoComment const* const binding = binding_of(standard);
  if (binding == nullptr || binding->native == nullptr)
    throw std::logic_error(fmt::format("Elab has no binding for `{}` of the standard prelude", standard.indicator));
  if (standard.is_routine_text) return m.routine_of(binding->native, standard);
  return binding->native({m, nullptr, standard, at, prelude_scope});
}

}  // namespace

// RR 4.8.2.a: the property is made to access V inside the locale of E.
void ascribe(Value v, checked::Property const& property, Environ* e, Elaboration& m) {
  m.before_ascription(property, e);
  accessed_inside(e, property) = v;
}

Environ* environ_for(checked::Range const* range, Environ* e) {
  while (!corresponds_to(e, range)) e = environ_of(e);
  return e;
}

// RR 4.8.2.b: the yield of an applied-indicator
Value yield_of_indicator(checked::Property const& property, Span at, Environ* e) {
  // While the locale of E does not have the property, look in the environ that E is composed of.
  e = environ_for(property.range, e);
  // W is what the property accesses inside that locale, and is undefined if there is nothing.
  Value const w = accessed_inside(e, property);
  if (w.is(Kind::vacant))
    undefined(nothing_ascribed, at,
              fmt::format("`{}` is used before its declaration has been elaborated", property.indicator),
              {{property.span, "it is defined here"}});
  return w;
}

// RR 4.8.2.b, where the search would end in the preludes. Their declarations are elaborated only if they are applied.
Value yield_of_standard_indicator(checked::StandardIndicator const& indicator, Elaboration& m) {
  std::vector<Value const*>& cells = m.state<StandardLocale>().cells;
  std::uint32_t const place = indicator.standard->number;
  if (place >= cells.size()) cells.resize(place + 1);
  if (cells[place] == nullptr) cells[place] = &m.heap().keep(yield_of_source(*indicator.standard, indicator.span, m));
  return *cells[place];
}

// RR 7.2.2.c: the environ that is necessary for a construct in E1
Environ* necessary_for(checked::AppliedRanges const& construct, Environ* e1) {
  // No program can tell the environ of the user task from those before it, so the search ends there.
  for (; e1->scope > user_task_scope; e1 = environ_of(e1)) {
    // E1 is necessary if the construct applies a property of its locale. Otherwise, look in the environ of E1.
    if (std::ranges::any_of(construct, [&](checked::Range const* range) { return corresponds_to(e1, range); })) break;
  }
  return e1;
}

}  // namespace elab::algol68
