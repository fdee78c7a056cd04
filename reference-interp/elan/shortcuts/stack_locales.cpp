// Saves allocating a locale for each call, by putting it on the stack. No program can tell, for no routine yields a
// variable or a procedure, and so nothing in a locale outlives its call.
#include <alloca.h>

#include <cstddef>
#include <cstdint>
#include <variant>

#include "reference-interp/elan/library/library.hpp"
#include "reference-interp/elan/shortcuts/shortcuts.hpp"

namespace elab::elan::shortcuts {
namespace {

// No routine of the library has more.
constexpr std::size_t most_library_parameters = 6;
// The stack has only so much room beyond what is counted.
constexpr std::size_t most_cells_on_stack = 1024;

// A jump out of a parameter, or else empty.
[[gnu::always_inline]] inline Value fill_in(Value* cells, checked::Call const& call, Environ* e, Execution& m) {
  for (Unit const* const parameter : call.parameters)
    if (Value const yield = *cells++ = yield_of(parameter, e, m); yield.is(Kind::jumped)) [[unlikely]]
      return yield;
  return Value::empty();
}

[[gnu::noinline]] Value routine_yield(checked::Call const& call, Unit const& unit, Environ* e, Execution& m) {
  checked::Routine const& routine = *call.routine;
  if (routine.unit == nullptr || routine.locale.size() > most_cells_on_stack) [[unlikely]]
    return executed(call, unit, e, m);
  auto const cells = static_cast<std::uint32_t>(routine.locale.size());
  Environ* const locale =
      machine::establish(alloca(machine::bytes_of_environ(cells)), e->scope, m.packets, cells, routine.number);
  Value const ending = fill_in(locale->cells(), call, e, m);
  return ending.is(Kind::jumped) ? ending : body_yield(routine, locale, unit.span, m);
}

[[gnu::noinline]] Value call_deeper(Unit const& unit, Environ* e, Execution& m) {
  return m.deeper(unit.span, [&] { return call_on_stack(unit, e, m); });
}

}  // namespace

Value call_on_stack(Unit const& unit, Environ* e, Execution& m) {
  auto const& call = *std::get_if<checked::Call>(&unit.form);
  if (m.stack_is_low()) [[unlikely]]
    return call_deeper(unit, e, m);
  if (call.routine == nullptr) return executed(call, unit, e, m);
  if (call.routine->number >= m.library.size()) return routine_yield(call, unit, e, m);
  alignas(Value) std::byte storage[most_library_parameters * sizeof(Value)];
  auto* const parameters = reinterpret_cast<Value*>(storage);
  if (Value const ending = fill_in(parameters, call, e, m); ending.is(Kind::jumped)) return ending;
  m.step(unit.span);
  return m.library[call.routine->number].body({m, parameters, call.parameters, unit.span});
}

}  // namespace elab::elan::shortcuts
