// Saves the two environs and the list of values that a call needs. The parameters' environ is left out if it is local
// to no generator, and their yields go straight into the routine's locale, on the stack of the caller. That outlasts
// the check on the scope of the yield, which is the last thing that could look at it.
#include <alloca.h>

#include <algorithm>
#include <array>
#include <memory>
#include <utility>
#include <vector>

#include "reference-interp/algol68/extensions/extensions.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"
#include "reference-interp/algol68/shortcuts/appending.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

struct Site {
  Span at;
  Rule const* rule;  // null if the yield has no scope
  // How many environs, from that of the call outwards, have labels to which a jump can be handed on from here.
  std::uint64_t environs_in_reach;
};

Site site_of(checked::Unit const& unit, Rule const& rule, Environ const* e, Scope direct) {
  return {unit.span, unit.mode->has_scope ? &rule : nullptr,
          direct == machine::primal_scope ? machine::any_scope : e->scope + 1 - direct};
}

[[gnu::noinline]] Value yield_deeper(Node const& unit, Environ* e, Span at, Shortcuts& m) {
  return m.deeper(at, [&] { return unit(e, m); });
}

// The `count` values are in `storage` already, where the locale will be.
[[gnu::always_inline]] inline Value call_in(void* storage, std::size_t count, Value routine, Site const& site,
                                            Environ* e, Shortcuts& m) {
  Value yield;
  if (Shortcuts::Body const* const body = m.body_of(routine)) {
    Environ* const e2 =
        establish_unfilled(storage, e->scope, routine.block(), static_cast<std::uint32_t>(count), body->range);
    m.step(site.at);
    try {
      yield = m.stack_is_low() ? yield_deeper(*body->unit, e2, site.at, m) : (*body->unit)(e2, m);
    } catch (UndefinedAt& end) {
      note_call(end.finding, *m.text_of(routine).text, site.at);
      throw;
    }
    if (yield.is(Kind::jumped) && m.environ_of_label->scope + site.environs_in_reach <= e->scope) [[unlikely]]
      m.throw_jump();
  } else {
    yield = calling(routine, e->scope, {static_cast<Environ*>(storage)->cells(), count}, site.at, m);
  }
  return site.rule != nullptr ? not_newer(m, yield, e->scope, *site.rule, site.at) : yield;
}

template <std::size_t... i>
Part call_with(Part primary, [[maybe_unused]] std::span<Part const> parts, Site site, Shortcuts& m,
               std::index_sequence<i...> /*places*/) {
  return m.part([primary, parameters = std::array<Part, sizeof...(i)>{parts[i]...}, site](Environ* e, Shortcuts& m) {
    alignas(Environ) std::byte storage[machine::bytes_of_environ(sizeof...(i))];
    Value const routine = primary(e, m);
    ((reinterpret_cast<Environ*>(storage)->cells()[i] = parameters[i](e, m)), ...);
    return call_in(storage, parameters.size(), routine, site, e, m);
  });
}

Part call_with(Part primary, std::vector<Part> parameters, Site site, Shortcuts& m) {
  if (m.setting().keeps_going)
    return m.part([primary, parameters = std::move(parameters), site](Environ* e, Shortcuts& m) {
      Value const routine = primary(e, m);
      std::span<Value> const values = new_values(parameters.size(), m);
      for (std::size_t i = 0; i < values.size(); ++i) values[i] = parameters[i](e, m);
      Value const yield = calling(routine, e->scope, values, site.at, m);
      return site.rule != nullptr ? not_newer(m, yield, e->scope, *site.rule, site.at) : yield;
    });
  switch (parameters.size()) {
    case 0: return call_with(primary, parameters, site, m, std::make_index_sequence<0>());
    case 1: return call_with(primary, parameters, site, m, std::make_index_sequence<1>());
    case 2: return call_with(primary, parameters, site, m, std::make_index_sequence<2>());
    case 3: return call_with(primary, parameters, site, m, std::make_index_sequence<3>());
    default:
      return m.part([primary, parameters = std::move(parameters), site](Environ* e, Shortcuts& m) {
        void* const storage = alloca(machine::bytes_of_environ(parameters.size()));
        Value const routine = primary(e, m);
        for (std::size_t i = 0; i < parameters.size(); ++i)
          static_cast<Environ*>(storage)->cells()[i] = parameters[i](e, m);
        return call_in(storage, parameters.size(), routine, site, e, m);
      });
  }
}

}  // namespace

// Whatever calls the routine is at least as deep as the particular-program, so its environ is no older than the heap.
Part routine_text(checked::RoutineText const& text, Environ* e, Shortcuts& m) {
  Environ* const necessary = necessary_for(text.applied, e);
  Environ e2{.link = necessary, .scope = std::max(necessary->scope + 1, heap_scope), .origin = text.range->number};
  m.set_body(text, closure_of(text.unit, &e2, machine::primal_scope, m));
  return m.part(
      [number = text.number, hops = hops_between(e, necessary)](Environ* e, Shortcuts& /*m*/) {
        return as_value(Scene{number, machine::outward(e, hops)});
      },
      true);
}

Part call_or_formula(checked::Call const& call, Environ* e, Scope direct, Shortcuts& m) {
  if (is_partial(call) || can_be_told_from(call.range, e, m) || call.parameters.size() > most_cells_on_stack)
    return by_paragraph(call, m);
  bool const is_formula = call.form == checked::Form::formula;
  checked::Coercion const* const for_bounds = is_formula ? dereferenced_for_bounds(call) : nullptr;
  std::vector<Part> parameters;
  for (checked::Unit const* parameter : call.parameters)
    parameters.push_back(for_bounds != nullptr && parameter == call.parameters.back() ? bounds_alone(*for_bounds, e, m)
                                                                                      : closure_of(parameter, e, m));
  if (is_formula && call.routine->form == checked::Form::standard_indicator) {
    if (std::optional<Part> const quick = quick_formula(call, parameters, m)) return *quick;
    if (appends(*call.routine->as<checked::StandardIndicator>().standard)) return appending(call, parameters, m);
  }
  return call_with(closure_of(call.routine, e, m), std::move(parameters),
                   site_of(call, is_formula ? formula_scope : call_scope, e, direct), m);
}

Part deproceduring(checked::Coercion const& form, Environ* e, Scope direct, Shortcuts& m) {
  return call_with(closure_of(form.unit, e, m), {}, site_of(form, deproceduring_scope, e, direct), m);
}

// Its declaration is elaborated when it is first applied, and the machine keeps the yield from then on.
Part standard_indicator(checked::StandardIndicator const& indicator, Shortcuts& m) {
  return m.part([&indicator, known = std::make_unique<Value>()](Environ* /*e*/, Shortcuts& m) {
    if (known->is(Kind::vacant)) [[unlikely]]
      *known = yield_of_standard_indicator(indicator, m);
    return *known;
  });
}

}  // namespace elab::algol68::shortcuts
