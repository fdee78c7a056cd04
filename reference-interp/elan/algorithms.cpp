// Refinements and routines, and the terminators that leave them.
#include <alloca.h>
#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/elan/execution.hpp"
#include "reference-interp/elan/library/library.hpp"

namespace elab::elan {
namespace {

constexpr Rule leave_inactive{"elan.leave-inactive", "terminator"};

// A locale is on the stack, which has only so much room beyond what is counted.
constexpr std::size_t most_cells_in_locale = 1U << 20;

// A jump points to a block with the result in its one cell, and the terminator after that.
machine::Block* block_of(Value jump) { return static_cast<machine::Block*>(const_cast<void*>(jump.label())); }
Unit const*& terminator_of(Value jump) { return *static_cast<Unit const**>(block_of(jump)->bytes()); }
checked::Algorithm const* algorithm_of(Value jump) {
  return std::get<checked::Terminator>(terminator_of(jump)->form).algorithm;
}

[[gnu::noinline]] Value yield_deeper(Unit const* unit, Environ* e, Span at, Execution& m) {
  return m.deeper(at, [&] { return yield_of(unit, e, m); });
}

// Elan-1 terminator: it abandons all up to and including its algorithm, which yields the result.
Value algorithm_yield(checked::Algorithm const& algorithm, Environ* e, Span at, Execution& m) {
  m.step(at);
  Value yield;
  try {
    yield = m.stack_is_low() ? yield_deeper(algorithm.unit, e, at, m) : yield_of(algorithm.unit, e, m);
  } catch (Leaving const& leaving) {
    yield = leaving.jump;
  }
  return yield.is(Kind::jumped) && algorithm_of(yield) == &algorithm ? block_of(yield)->cells()[0] : yield;
}

// A jump that comes to the end of a body has not met the refinement that it was to leave.
Value body_yield(Value yield) {
  if (!yield.is(Kind::jumped)) [[likely]]
    return yield;
  undefined(leave_inactive, terminator_of(yield)->span,
            fmt::format("'{}' is not being executed, so it cannot be left", algorithm_of(yield)->name));
}

[[gnu::noinline]] Value watched_yield(checked::Routine const& routine, Environ* inner, Span at, Execution& m) {
  return m.within(inner, m.locales[routine.number], [&] { return body_yield(algorithm_yield(routine, inner, at, m)); });
}

[[gnu::noinline]] Value as_transput(LibraryRoutine const& routine, Calling const& calling) {
  return calling.m.as_transput(calling.at, [&] { return routine.body(calling); });
}

// No routine of the library has more.
constexpr std::size_t most_library_parameters = 6;

// A formula may be as deep as it is long.
Value library_yield(checked::Call const& call, LibraryRoutine const& routine, Unit const& unit, Environ* e,
                    Execution& m) {
  if (m.stack_is_low()) [[unlikely]]
    return m.deeper(unit.span, [&] { return library_yield(call, routine, unit, e, m); });
  alignas(Value) std::byte storage[most_library_parameters * sizeof(Value)];
  auto* const parameters = reinterpret_cast<Value*>(storage);
  for (std::size_t i = 0; i < call.parameters.size(); ++i) parameters[i] = operand_yield(call.parameters[i], e, m);
  m.step(unit.span);
  Calling const calling{m, parameters, call.parameters, unit.span};
  return routine.is_transput && m.is_watched() ? as_transput(routine, calling) : routine.body(calling);
}

[[noreturn]] void cannot_call(checked::Routine const& routine, Span at) {
  if (routine.unit != nullptr) limit_reached("locale", routine.span, "this routine has more than a million objects");
  limit_reached("library", at,
                fmt::format("the body of '{}' is outside the program, so Elab cannot execute it", routine.name));
}

// Elan-1 procedure-body: it has a new locale, in which a CONST parameter is a value and a VAR parameter a variable.
[[gnu::noinline]] Value routine_yield(checked::Call const& call, checked::Routine const& routine, Unit const& unit,
                                      Environ* e, Execution& m) {
  if (m.stack_is_low()) [[unlikely]]
    return m.deeper(unit.span, [&] { return routine_yield(call, routine, unit, e, m); });
  if (routine.unit == nullptr || routine.locale.size() > most_cells_in_locale) [[unlikely]]
    cannot_call(routine, unit.span);
  auto const cells = static_cast<std::uint32_t>(routine.locale.size());
  Environ* const inner =
      machine::establish(alloca(machine::bytes_of_environ(cells)), e->scope, m.packets, cells, routine.number);
  for (std::size_t i = 0; i < call.parameters.size(); ++i) inner->cells()[i] = operand_yield(call.parameters[i], e, m);
  if (m.observer() != nullptr) [[unlikely]]
    return watched_yield(routine, inner, unit.span, m);
  return body_yield(algorithm_yield(routine, inner, unit.span, m));
}

}  // namespace

void leave_operand(Value jump, Environ const* e) { throw Leaving{{terminator_of(jump)->span, e->scope}, jump}; }

// Elan-1 main-packet: the bottom-up-part is executed, and then the root.
Value packet_yield(Unit const* packet, Execution& m) { return body_yield(yield_of(packet, m.packets, m)); }

// Elan-1 refinement: invoking it has the effect and the value of its paragraph.
Value executed(checked::Invocation const& invocation, Unit const& unit, Environ* e, Execution& m) {
  return algorithm_yield(*invocation.refinement, e, unit.span, m);
}

// Elan-1 procedure-call: the parameters or operands are all executed, from left to right, and then the body.
Value executed(checked::Call const& call, Unit const& unit, Environ* e, Execution& m) {
  checked::Routine const& routine =
      call.routine != nullptr ? *call.routine : m.program.routines[operand_yield(call.primary, e, m).index()];
  if (routine.number < m.library.size()) return library_yield(call, m.library[routine.number], unit, e, m);
  return routine_yield(call, routine, unit, e, m);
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
