// RR 10.2.4: synchronization operations. No step is counted in an incompatible part, so no other process runs there.
#include <array>

#include "reference-interp/algol68/prelude/operation.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule deadlock{"a68.deadlock", "2.1.4.3.f"};

// d
void down(Site const& site, Value name) {
  Value& level = machine::cell_of(name);
  for (;;) {
    site.m.before(machine::Action::Kind::down, name, 0, site.at);
    if (level.integer() >= 1) break;
    if (!site.m.halt(&level))
      undefined(deadlock, site.at, "DOWN halts this process, and no process is left that could resume it");
  }
  level = Value::of_integer(level.integer() - 1);
}

// e
void up(Site const& site, Value name) {
  site.m.before(machine::Action::Kind::up, name, 0, site.at);
  Value& level = machine::cell_of(name);
  level = on_integers(site, Operation::plus, level, Value::of_integer(1));
  if (level.integer() >= 1) site.m.resume(&level);
}

}  // namespace

// b
Value new_semaphore(Site const& site, Value level, Scope scope) {
  machine::Block* const variable = site.m.heap().allocate(1, scope);
  variable->cells()[0] = level;
  return machine::structure_of(site.m.heap(), std::array{Value::name(variable, 0)});
}

Value on_semaphore(Site const& site, Operation operation, Value semaphore) {
  Value const level = defined(semaphore.block()->cells()[0], site.at, "used as a semaphore");
  switch (operation) {
    case Operation::level: return dereference(site.m, level, site.m.program().modes.integral(), site.at);
    case Operation::down: down(site, level); return Value::empty();
    case Operation::up: up(site, level); return Value::empty();
    default: no_such_operation();
  }
}

}  // namespace elab::algol68
