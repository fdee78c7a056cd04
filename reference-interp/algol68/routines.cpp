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

// RR 5.4.3.2.b. The `count` parameters are already in `storage`.
inline Value calling(Value routine, void* storage, std::size_t count, Scope scope, Span at, Elaboration& m) {
  Routine const& called = m.text_of(defined(routine, at, "called"));
  if (checked::RoutineText const* const text = called.text) [[likely]] {
    Environ* const inner =
        establish_unfilled(storage, scope, routine.block(), static_cast<std::uint32_t>(count), text->range->number);
    m.step(at);
    return m.stack_is_low() ? yield_deeper(text->unit, inner, at, m) : yield_of(text->unit, inner, m);
  }
  if (called.native != nullptr) return called.native({m, locale_in(storage), *called.standard, at, scope});
  return complete_parameters(*routine.block(), locale_in(storage), scope, at, m);
}

inline Value yield_with_parameters(checked::Call const& call, Value routine, void* storage, std::size_t count,
                                   Environ* e1, Elaboration& m) {
  for (std::size_t i = 0; i < count; ++i) locale_in(storage)[i] = yield_of(call.parameters[i], e1, m);
  return calling(routine, storage, count, e1->scope, call.span, m);
}

// RR 5.4.2.2 and 5.4.3.2.a
Value yield_of_call(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& call = unit.as<checked::Call>();
  std::size_t const count = call.parameters.size();
  void* const storage = alloca(machine::bytes_of_environ(count));
  Value const routine = yield_of(call.routine, e, m);
  Value const yield =
      in_range(call.range, e, [&](Environ* e1) { return yield_with_parameters(call, routine, storage, count, e1, m); });
  if (!unit.mode->has_scope) return yield;
  return not_newer(m, yield, e->scope, unit.form == checked::Form::formula ? formula_scope : call_scope, unit.span);
}

// The same, where the parameters need no environ and the yield has no scope.
template <std::size_t count>
Value yield_of_plain_call(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& call = unit.as<checked::Call>();
  alignas(Environ) std::byte storage[machine::bytes_of_environ(count)];
  return yield_with_parameters(call, yield_of(call.routine, e, m), storage, count, e, m);
}

Value yield_of_partial_call(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& call = unit.as<checked::Call>();
  Block* const partial = m.heap().allocate(call.parameters.size() + 1, machine::primal_scope);
  partial->origin = unit.span.begin;
  partial->cells()[0] = defined(yield_of(call.routine, e, m), unit.span, "called");
  return in_range(call.range, e, [&](Environ* e1) {
    for (std::size_t i = 0; i < call.parameters.size(); ++i)
      if (call.parameters[i] != nullptr) partial->cells()[i + 1] = yield_of(call.parameters[i], e1, m);
    for (Value const part : std::span(partial->cells(), partial->size))
      partial->scope = std::max(partial->scope, scope_of(not_newer(m, part, e->scope, call_scope, unit.span)));
    return Value::of_block(Kind::routine, partial, static_cast<std::uint32_t>(m.program().routine_texts.size()));
  });
}

// Null unless the formula's operator is a standard one that has been compiled into a formula of its own.
Elaborator for_standard_formula(checked::Call const& formula) {
  if (formula.form != checked::Form::formula || formula.routine->form != checked::Form::standard_indicator)
    return nullptr;
  checked::Standard const& standard = *formula.routine->as<checked::StandardIndicator>().standard;
  PseudoComment const* const binding = binding_of(standard);
  formula.datum = &standard;
  return binding != nullptr && standard.size == 0 ? binding->formula : nullptr;
}

}  // namespace

Value call(Elaboration& m, Value routine, std::span<Value const> parameters, Scope scope, Span at) {
  void* const storage = alloca(machine::bytes_of_environ(parameters.size()));
  std::ranges::copy(parameters, locale_in(storage));
  return calling(routine, storage, parameters.size(), scope, at, m);
}

Elaborator for_call(checked::Call const& call) {
  if (std::ranges::count(call.parameters, nullptr) != 0) return yield_of_partial_call;
  if (is_established(call.range)) return yield_of_call;
  if (Elaborator const standard = for_standard_formula(call)) return standard;
  if (call.mode->has_scope) return yield_of_call;
  switch (call.parameters.size()) {
    case 1: return yield_of_plain_call<1>;
    case 2: return yield_of_plain_call<2>;
    case 3: return yield_of_plain_call<3>;
    default: return yield_of_call;
  }
}

// RR 5.4.1.2
Value yield_of_routine_text(checked::Unit const& unit, Environ* e, Elaboration& /*m*/) {
  auto const& text = unit.as<checked::RoutineText>();
  return Value::of_block(Kind::routine, machine::outward(e, text.necessary.hops), text.number);
}

// RR 6.3.2
Value yield_of_deproceduring(checked::Unit const& unit, Environ* e, Elaboration& m) {
  alignas(Environ) std::byte storage[machine::bytes_of_environ(0)];
  Value const yield = calling(yield_of(unit.as<checked::Coercion>().unit, e, m), storage, 0, e->scope, unit.span, m);
  return unit.mode->has_scope ? not_newer(m, yield, e->scope, deproceduring_scope, unit.span) : yield;
}

Value yield_of_format_text(checked::Unit const& unit, Environ* e, Elaboration& /*m*/) {
  auto const& text = unit.as<checked::FormatText>();
  return Value::of_block(Kind::routine, machine::outward(e, text.necessary.hops), text.number);
}

Value yield_of_format_unit(Elaboration& m, Value format, std::size_t index, Scope scope) {
  checked::FormatText const& text = *m.program().format_texts[format.index()];
  checked::Unit const* const unit = text.units[index];
  m.step(unit->span);
  return in_environ(*text.range, scope, format.block(), [&](Environ* inner) {
    Value const yield = m.stack_is_low() ? yield_deeper(unit, inner, unit->span, m) : yield_of(unit, inner, m);
    return not_newer(m, yield, scope, deproceduring_scope, unit->span);
  });
}

}  // namespace elab::algol68
