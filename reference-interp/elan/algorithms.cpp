// Refinements and routines, and the terminators that leave them.
#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/elan/execution.hpp"
#include "reference-interp/elan/library/library.hpp"
#include "reference-interp/machine/call_notes.hpp"

namespace elab::elan {
namespace {

constexpr Rule leave_inactive{"elan.leave-inactive", "terminator"};

// A jump points to a block with the result in its one cell, and the terminator after that.
machine::Block* block_of(Value jump) { return static_cast<machine::Block*>(const_cast<void*>(jump.label())); }
Unit const*& terminator_of(Value jump) { return *static_cast<Unit const**>(block_of(jump)->bytes()); }
checked::Algorithm const* algorithm_of(Value jump) {
  return std::get<checked::Terminator>(terminator_of(jump)->form).algorithm;
}

// Elan-1 terminator: it abandons all up to and including its algorithm, which yields the result.
Value algorithm_yield(checked::Algorithm const& algorithm, Environ* e, Span at, Execution& m) {
  m.step(at);
  Value yield;
  try {
    auto const paragraph_yield = [&] { return yield_of(algorithm.unit, e, m); };
    yield = m.stack_is_low() ? m.deeper(at, paragraph_yield) : paragraph_yield();
  } catch (Leaving const& leaving) {
    yield = leaving.jump;
  } catch (UndefinedAt& end) {
    // Nothing in the text calls a root.
    if (at.begin != algorithm.span.begin)
      machine::note_call(end.finding, {at, fmt::format("in '{}', called here", algorithm.name)});
    throw;
  }
  return yield.is(Kind::jumped) && algorithm_of(yield) == &algorithm ? block_of(yield)->cells()[0] : yield;
}

// A jump that comes to the end of a body has not met the refinement that it was to leave.
Value without_jump(Value yield) {
  if (!yield.is(Kind::jumped)) return yield;
  undefined(leave_inactive, terminator_of(yield)->span,
            fmt::format("'{}' is not being executed, so it cannot be left", algorithm_of(yield)->name));
}

// It is newer than the caller's. Routines do not nest, so around it is that of the packets.
Environ* new_locale(checked::Routine const& routine, Environ const* caller, Execution& m) {
  std::size_t const cells = std::max(routine.locale.size(), routine.type->parts.size());
  Environ* const locale = m.heap().allocate(cells, caller->scope + 1);
  locale->role = machine::Block::Role::environ;
  locale->link = m.packets;
  locale->origin = routine.number;
  return locale;
}

// Elan-1 library: a routine that uses the surroundings is one inseparable action.
Value library_yield(LibraryRoutine const& routine, Calling const& calling) {
  calling.m.step(calling.at);
  auto const body = [&] { return routine.body(calling); };
  return routine.is_transput && calling.m.is_watched() ? calling.m.as_transput(calling.at, body) : body();
}

}  // namespace

void throw_jump(Value jump, Environ const* e) { throw Leaving{{terminator_of(jump)->span, e->scope}, jump}; }

// Elan-1 main-packet: the bottom-up-part is executed, and then the root.
Value packet_yield(Unit const* packet, Execution& m) { return without_jump(yield_of(packet, m.packets, m)); }

// Elan-1 refinement: invoking it has the effect and the value of its paragraph.
Value executed(checked::Invocation const& invocation, Unit const& unit, Environ* e, Execution& m) {
  return algorithm_yield(*invocation.refinement, e, unit.span, m);
}

// Elan-1 procedure-call, expression: a formula is a call of its operator.
Value executed(checked::Call const& call, Unit const& unit, Environ* e, Execution& m) {
  // A formula may be as deep as it is long.
  if (m.stack_is_low()) return m.deeper(unit.span, [&] { return executed(call, unit, e, m); });
  // Find the routine, and give it a new locale.
  checked::Routine const& routine =
      call.routine != nullptr ? *call.routine : m.program.routines[wanted_yield(call.primary, e, m).index()];
  Environ* const locale = new_locale(routine, e, m);
  // Execute all the parameters, in no fixed order. A CONST parameter becomes a value, and a VAR parameter a variable.
  Value const ending = m.collaterally(
      call.parameters.size(), [&](std::size_t i) { return locale->cells()[i] = yield_of(call.parameters[i], e, m); });
  if (ending.is(Kind::jumped)) return ending;
  // Execute the body.
  if (routine.number >= m.library.size()) return body_yield(routine, locale, unit.span, m);
  return library_yield(m.library[routine.number], {m, locale->cells(), call.parameters, unit.span});
}

// Elan-1 procedure-body, operator-body
Value body_yield(checked::Routine const& routine, Environ* locale, Span at, Execution& m) {
  if (routine.unit == nullptr)
    limit_reached("library", at,
                  fmt::format("the body of '{}' is outside the program, so Elab cannot execute it", routine.name));
  auto const body = [&] { return without_jump(algorithm_yield(routine, locale, at, m)); };
  return m.observer() != nullptr ? m.within(locale, m.locales[routine.number], body) : body();
}

Value executed(checked::Terminator const& terminator, Unit const& unit, Environ* e, Execution& m) {
  Value const result = yield_of(terminator.result, e, m);
  if (result.is(Kind::jumped)) return result;
  Value const jump = Value::jumped(m.heap().allocate(1, machine::primal_scope, sizeof(void*)));
  block_of(jump)->cells()[0] = result;
  terminator_of(jump) = &unit;
  return jump;
}

}  // namespace elab::elan
