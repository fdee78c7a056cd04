#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/prelude/pseudo_comments.hpp"

// RR 5.4.1 to 5.4.3 and 6.3: routines, and formats, whose units are elaborated as those of routines are.
namespace elab::algol68 {
namespace {

constexpr Rule formula_scope{"a68.formula-scope", "5.4.2.2"};
constexpr Rule call_scope{"a68.call-scope", "5.4.3.2.a"};
constexpr Rule deproceduring_scope{"a68.deproceduring-scope", "6.3.2"};

[[gnu::noinline]] Value yield_deeper(checked::Unit const* unit, Environ* e, Span at, Elaboration& m) {
  return m.deeper(at, [&] { return yield_of(unit, e, m); });
}

// Where the parameters go in the storage for an environ, before that is established.
Value* locale_in(void* storage) { return static_cast<Environ*>(storage)->cells(); }

// A partly parametrized routine has, in the place of an environ, the routine that it was made from and then a cell
// for each parameter of that, which is vacant if it was left out.
Value complete_parameters(Block const& partial, Value const* rest, Scope scope, Span at, Elaboration& m) {
  std::size_t const count = partial.size - 1;
  auto* const parameters = static_cast<Value*>(alloca(count * sizeof(Value)));
  std::transform(partial.cells() + 1, partial.cells() + partial.size, parameters,
                 [&](Value given) { return given.is(Kind::vacant) ? *rest++ : given; });
  return call(m, partial.cells()[0], {parameters, count}, scope, at);
}

[[gnu::always_inline]] inline Value yield_of_text(checked::Unit const* unit, Environ* e, Span at, Elaboration& m) {
  m.step(at);
  return m.stack_is_low() ? yield_deeper(unit, e, at, m) : yield_of(unit, e, m);
}

// RR 5.4.3.2.b. The `count` parameters are already in `storage`.
[[gnu::always_inline]] inline Value calling(Value routine, void* storage, std::size_t count, Scope scope, Span at,
                                            bool is_watched, Elaboration& m) {
  Routine const& called = m.text_of(defined(routine, at, "called"));
  if (checked::RoutineText const* const text = called.text) [[likely]] {
    Environ* const inner =
        establish_unfilled(storage, scope, routine.block(), static_cast<std::uint32_t>(count), text->range->number);
    if (is_watched && m.observer() != nullptr) [[unlikely]]
      return observed_in(inner, m, [text, at, &m](Environ* e) { return yield_of_text(text->unit, e, at, m); });
    return yield_of_text(text->unit, inner, at, m);
  }
  if (called.native == nullptr) return complete_parameters(*routine.block(), locale_in(storage), scope, at, m);
  Calling const c{m, locale_in(storage), *called.standard, at, scope};
  return is_watched ? watched_calling(called.native, c) : called.native(c);
}

// Puts in `parameters` the yields in `e1` of those that the call has, and gives the yield in `e` of its routine.
[[gnu::always_inline]] inline Value routine_and_parameters(checked::Call const& call, Value* parameters, Environ* e,
                                                           Environ* e1, Elaboration& m) {
  // An operator comes before its operands, and an indicator of the prelude may as well.
  bool const is_first = call.form == checked::Form::formula || call.routine->form == checked::Form::standard_indicator;
  Value routine = is_first ? yield_of(call.routine, e, m) : Value();
  std::size_t const primaries = is_first ? 0 : 1;
  m.collaterally(primaries + call.parameters.size(),
                 [&call, &routine, parameters, primaries, e, e1, &m](std::size_t i) {
                   if (i < primaries) {
                     routine = yield_of(call.routine, e, m);
                   } else if (checked::Unit const* const parameter = call.parameters[i - primaries]) {
                     parameters[i - primaries] = yield_of(parameter, e1, m);
                   }
                 });
  return routine;
}

inline Value yield_in_scope(checked::Call const& call, Value yield, Scope scope, Elaboration& m) {
  if (!call.mode->has_scope) return yield;
  return not_newer(m, yield, scope, call.form == checked::Form::formula ? formula_scope : call_scope, call.span);
}

// RR 5.4.2.2 and 5.4.3.2.a
Value yield_of_call(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& call = unit.as<checked::Call>();
  void* const storage = alloca(machine::bytes_of_environ(call.parameters.size()));
  return in_range(call.range, e, m, [&call, storage, e, &m](Environ* e1) {
    Value const routine = routine_and_parameters(call, locale_in(storage), e, e1, m);
    Value const yield = calling(routine, storage, call.parameters.size(), e1->scope, call.span, m.is_watched(), m);
    return yield_in_scope(call, yield, e->scope, m);
  });
}

// The same, from left to right, where the parameters need no environ.
[[gnu::always_inline]] inline Value yield_in_order(checked::Call const& call, void* storage, std::size_t count,
                                                   Environ* e, Elaboration& m) {
  Value const routine = yield_of(call.routine, e, m);
  for (std::size_t i = 0; i < count; ++i) locale_in(storage)[i] = yield_of(call.parameters[i], e, m);
  return calling(routine, storage, count, e->scope, call.span, false, m);
}

Value yield_of_call_in_order(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& call = unit.as<checked::Call>();
  void* const storage = alloca(machine::bytes_of_environ(call.parameters.size()));
  return yield_in_scope(call, yield_in_order(call, storage, call.parameters.size(), e, m), e->scope, m);
}

// The same, where the yield has no scope.
template <std::size_t count>
Value yield_of_plain_call(checked::Unit const& unit, Environ* e, Elaboration& m) {
  alignas(Environ) std::byte storage[machine::bytes_of_environ(count)];
  return yield_in_order(unit.as<checked::Call>(), storage, count, e, m);
}

Value yield_of_partial_call(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& call = unit.as<checked::Call>();
  Block* const partial = m.heap().allocate(call.parameters.size() + 1, machine::primal_scope);
  partial->origin = unit.span.begin;
  return in_range(call.range, e, m, [&](Environ* e1) {
    partial->cells()[0] = defined(routine_and_parameters(call, partial->cells() + 1, e, e1, m), unit.span, "called");
    for (Value const part : std::span(partial->cells(), partial->size))
      partial->scope = std::max(partial->scope, scope_of(not_newer(m, part, e->scope, call_scope, unit.span)));
    return Value::of_block(Kind::routine, partial, static_cast<std::uint32_t>(m.program().routine_texts.size()));
  });
}

// Null unless the formula's operator is a standard one that has been compiled into a formula of its own.
Elaborator for_standard_formula(checked::Call const& formula, Profile const& profile) {
  if (formula.form != checked::Form::formula || formula.routine->form != checked::Form::standard_indicator)
    return nullptr;
  checked::Standard const& standard = *formula.routine->as<checked::StandardIndicator>().standard;
  PseudoComment const* const binding = binding_of(standard, profile);
  formula.datum = &standard;
  return binding != nullptr && standard.size == 0 ? binding->formula : nullptr;
}

}  // namespace

Value call(Elaboration& m, Value routine, std::span<Value const> parameters, Scope scope, Span at) {
  void* const storage = alloca(machine::bytes_of_environ(parameters.size()));
  std::ranges::copy(parameters, locale_in(storage));
  auto const perform = [&] { return calling(routine, storage, parameters.size(), scope, at, m.is_watched(), m); };
  bool const is_of_program = routine.is_defined() && m.text_of(routine).native == nullptr;
  return m.is_watched() && is_of_program ? m.apart_from_transput(perform) : perform();
}

Elaborator for_call(checked::Call const& call, Elaboration const& m) {
  if (std::ranges::count(call.parameters, nullptr) != 0) return yield_of_partial_call;
  if (m.is_watched() || is_established(call.range)) return yield_of_call;
  if (Elaborator const standard = for_standard_formula(call, m.profile())) return standard;
  if (call.mode->has_scope) return yield_of_call_in_order;
  switch (call.parameters.size()) {
    case 1: return yield_of_plain_call<1>;
    case 2: return yield_of_plain_call<2>;
    case 3: return yield_of_plain_call<3>;
    default: return yield_of_call_in_order;
  }
}

// RR 5.4.1.2, 2.1.1.1.d and 2.1.3.5.a, c
Value yield_of_routine_text(checked::Unit const& unit, Environ* e, Elaboration& /*m*/) {
  auto const& text = unit.as<checked::RoutineText>();
  return Value::of_block(Kind::routine, machine::outward(e, text.necessary.hops), text.number);
}

// RR 6.3.2
Value yield_of_deproceduring(checked::Unit const& unit, Environ* e, Elaboration& m) {
  alignas(Environ) std::byte storage[machine::bytes_of_environ(0)];
  Value const routine = yield_of(unit.as<checked::Coercion>().unit, e, m);
  Value const yield = calling(routine, storage, 0, e->scope, unit.span, m.is_watched(), m);
  return unit.mode->has_scope ? not_newer(m, yield, e->scope, deproceduring_scope, unit.span) : yield;
}

// RR 10.3.4.1.2.a: the pieces are those of the syntax tree, and all the routines share one environ.
Value yield_of_format_text(checked::Unit const& unit, Environ* e, Elaboration& /*m*/) {
  auto const& text = unit.as<checked::FormatText>();
  return Value::of_block(Kind::routine, machine::outward(e, text.necessary.hops), text.number);
}

Value yield_of_format_unit(Elaboration& m, Value format, std::size_t index, Scope scope) {
  checked::FormatText const& text = *m.program().format_texts[format.index()];
  checked::Unit const* const unit = text.units[index];
  return in_environ(*text.range, scope, format.block(), m, [&](Environ* inner) {
    return not_newer(m, yield_of_text(unit, inner, unit->span, m), scope, deproceduring_scope, unit->span);
  });
}

}  // namespace elab::algol68
