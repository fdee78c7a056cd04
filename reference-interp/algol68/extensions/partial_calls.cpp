// The extension "partial-parametrization". In the place of an environ, a partly parametrized routine has the routine
// that it was made from, and then a cell for each parameter of that, which is vacant if it was left out.
#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/extensions/extensions.hpp"

namespace elab::algol68 {

bool is_partial(checked::Call const& call) { return std::ranges::count(call.parameters, nullptr) != 0; }

// The primary and the parameters are elaborated as those of any call. The yield has the newest of their scopes.
Value yield_of_partial_call(checked::Call const& call, Environ* e, Elaboration& m) {
  machine::Block* const partial = m.heap().allocate(1 + call.parameters.size(), machine::primal_scope);
  partial->origin = call.span.begin;
  std::span<Value> const parts{partial->cells(), partial->size};
  Established const e1 = establish({.around = e, .according_to = call.range}, m);
  collaterally(
      m, [&] { parts[0] = yield_of(call.routine, e, m); },
      [&] { std::ranges::copy(yields_of(call.parameters, e1, m), parts.begin() + 1); });
  defined(parts[0], call.span, "called");
  for (Value const part : parts)
    partial->scope = std::max(partial->scope, scope_of(not_newer(m, part, e->scope, call_scope, call.span)));
  return as_value(Scene{static_cast<std::uint32_t>(m.program().routine_texts.size()), partial});
}

Value calling_of_partial_routine(Value r, Scope e1, std::span<Value const> rest, Span at, Elaboration& m) {
  std::span<Value const> const parts{r.block()->cells(), r.block()->size};
  std::span<Value> const values = new_values(parts.size() - 1, m);
  auto next = rest.begin();
  std::ranges::transform(parts.subspan(1), values.begin(),
                         [&](Value given) { return given.is(Kind::vacant) ? *next++ : given; });
  return call(m, parts[0], values, e1, at);
}

}  // namespace elab::algol68
